package io.stepstream.internal.view.spi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The values that a command line or a request gives to a view's options. */
public final class OptionValues {
    private final Map<String, Object> values = new HashMap<>();

    /** Asks the source for the parsed value of each option, so that a wrong one fails before a document is read. */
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
