package io.stepstream.internal.store.instance;

import io.stepstream.internal.base.finding.Position;
import io.stepstream.model.Value;
import java.util.List;

/** One record of the header, by position. The position is {@link Position#NONE} for one that no input had. */
public record HeaderEntity(String type, List<Value> parameters, Position position) {
    public HeaderEntity {
        parameters = List.copyOf(parameters);
    }
}
