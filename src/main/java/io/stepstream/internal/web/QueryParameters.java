package io.stepstream.internal.web;

import io.stepstream.internal.base.text.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A request's parameters, from its URL and its multipart form. */
final class QueryParameters {
    private final List<Map.Entry<String, String>> parameters = new ArrayList<>();

    void add(String name, String value) {
        parameters.add(Map.entry(name, value));
    }

    /** Throws a 400 problem for any other parameter, so that a misspelled one is not silently ignored. */
    void allowOnly(List<String> known) {
        for (Map.Entry<String, String> parameter : parameters) {
            String name = parameter.getKey();
            if (!known.contains(name)) {
                String suggestion = Messages.suggestion(name, known);
                throw new Problem(
                        400,
                        "there is no parameter " + Messages.quote(name)
                                + (suggestion.isEmpty() ? "; there are " + String.join(", ", known) : suggestion));
            }
        }
    }

    /**
     * Returns a parameter's parsed value, or empty if it is absent. Conflicting values, and an IllegalArgumentException
     * from the parser, become a 400 problem.
     */
    <T> Optional<T> get(String name, Function<String, T> parser) {
        List<String> values = parameters.stream()
                .filter(parameter -> parameter.getKey().equals(name))
                .map(Map.Entry::getValue)
                .distinct()
                .toList();
        if (values.size() > 1) {
            throw new Problem(400, name + " is given more than once");
        }
        try {
            return values.stream().findFirst().map(parser);
        } catch (IllegalArgumentException e) {
            throw new Problem(400, name + ": " + e.getMessage());
        }
    }
}
