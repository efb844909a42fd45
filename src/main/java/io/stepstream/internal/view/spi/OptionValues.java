package io.stepstream.internal.view.spi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The values that a command line or a request gives to a view's options. */
public final class OptionValues {
    private final Map<String, Object> values = new HashMap<>();

    /**
     * Parses every option at once, so that an invalid value fails before a document is read.
     *
     * @param source returns an option's parsed value, or empty if it was not given
     */
    public OptionValues(List<ViewOption<?>> options, Function<ViewOption<?>, Optional<?>> source) {
        for (ViewOption<?> option : options) {
            source.apply(option).ifPresent(value -> values.put(option.name(), value));
        }
    }

    /** Returns an option's value, if it was given. */
    public <V> Optional<V> get(ViewOption<V> option) {
        return Optional.ofNullable(values.get(option.name())).map(option.type()::cast);
    }
}
