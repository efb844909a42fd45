package io.stepstream.internal.store.instance;

import io.stepstream.internal.base.finding.Position;
import io.stepstream.model.Value;
import java.util.List;

/**
 * One record of the header, with its unnamed parameters. Its position is {@link Position#NONE} if it was not read from
 * an input.
 */
public record HeaderEntity(String type, List<Value> parameters, Position position) {
    public HeaderEntity {
        parameters = List.copyOf(parameters);
    }
}
