package io.stepstream.internal.view.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Chooses from a list of output formats. */
public final class OutputFormats {
    private OutputFormats() {}

    /**
     * Returns the format with this name, ignoring case.
     *
     * @throws IllegalArgumentException if no format has this name; its message lists the names
     */
    public static <T> OutputFormat<T> forName(List<OutputFormat<T>> formats, String name) {
        for (OutputFormat<T> format : formats) {
            if (format.name().equalsIgnoreCase(name)) {
                return format;
            }
        }
        throw new IllegalArgumentException("'" + name + "' is no format; expected " + describe(formats));
    }

    /** Returns the first format that has the ending of this file name. */
    public static <T> Optional<OutputFormat<T>> forFileName(List<OutputFormat<T>> formats, String fileName) {
        return formats.stream()
                .filter(format -> format.matchesFileName(fileName))
                .findFirst();
    }

    public static <T> List<String> names(List<OutputFormat<T>> formats) {
        List<String> names = new ArrayList<>();
        for (OutputFormat<T> format : formats) {
            names.add(format.name());
        }
        return names;
    }

    /** Returns the names for a message: "text, json or csv". */
    public static <T> String describe(List<OutputFormat<T>> formats) {
        List<String> names = names(formats);
        String last = names.remove(names.size() - 1);
        return names.isEmpty() ? last : String.join(", ", names) + " or " + last;
    }
}
