package io.stepstream.internal.view.spi;

import java.util.List;
import java.util.function.Function;

/**
 * An option of one view: {@code --NAME} on the command line, and the parameter {@code NAME} over HTTP.
 *
 * @param label the placeholder for the value in the help, such as {@code UNIT}
 * @param choices the values for completion and the OpenAPI document; empty if they cannot be listed
 * @param parser parses a value, or throws an IllegalArgumentException whose message is for the user
 */
public record ViewOption<V>(
        String name,
        String label,
        String description,
        Class<V> type,
        List<String> choices,
        Function<String, V> parser) {}
