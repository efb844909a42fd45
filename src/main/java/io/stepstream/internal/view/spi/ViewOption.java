package io.stepstream.internal.view.spi;

import io.stepstream.internal.base.text.Messages;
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
        Function<String, V> parser) {
    /** Returns an option that takes no value on the command line, and {@code true} or {@code false} over HTTP. */
    public static ViewOption<Boolean> flag(String name, String description) {
        return new ViewOption<>(name, "", description, Boolean.class, List.of(), ViewOption::parseBoolean);
    }

    public boolean isFlag() {
        return type == Boolean.class;
    }

    /** Parses {@code true} or {@code false} in any letter case, and rejects all other text. */
    public static boolean parseBoolean(String text) {
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw new IllegalArgumentException("found " + Messages.quote(text) + ", but expected one of false, true");
        }
        return Boolean.parseBoolean(text);
    }
}
