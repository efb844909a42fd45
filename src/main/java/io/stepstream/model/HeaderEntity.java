package io.stepstream.model;

import io.stepstream.diagnostic.Position;
import java.util.List;

/** One record of the header, by position. The position is {@link Position#NONE} for one that no input had. */
public record HeaderEntity(String type, List<Value> parameters, Position position) {
    public HeaderEntity {
        parameters = List.copyOf(parameters);
    }
}
