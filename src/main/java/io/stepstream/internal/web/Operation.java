package io.stepstream.internal.web;

import io.stepstream.Check;
import io.stepstream.internal.view.spi.OutputFormat;
import io.stepstream.internal.view.spi.View;
import java.util.ArrayList;
import java.util.List;

/**
 * A request that is answered with something made from the uploaded document: {@code convert}, {@code validate} or a
 * view. The {@code web:} steps and the OpenAPI document are made from these.
 *
 * @param check how far the document is checked unless the request says otherwise
 * @param fileSuffix what the name of the download has between the document's name and the format's ending
 */
record Operation<T>(View<T> view, Check check, String fileSuffix) {
    static List<Operation<?>> all(List<View<?>> views) {
        List<Operation<?>> operations = new ArrayList<>();
        operations.add(new Operation<>(new ConvertView(), Check.STRUCTURE, ""));
        operations.add(new Operation<>(new ValidateView(), Check.RULES, ".report"));
        for (View<?> view : views) {
            operations.add(new Operation<>(view, Check.STRUCTURE, "." + view.name()));
        }
        return operations;
    }

    /** Returns JSON if the view has that format, and otherwise its first. */
    OutputFormat<T> defaultFormat() {
        List<OutputFormat<T>> formats = view.formats();
        return formats.stream()
                .filter(format -> format.name().equals("json"))
                .findFirst()
                .orElse(formats.get(0));
    }
}
