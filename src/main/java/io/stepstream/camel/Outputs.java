package io.stepstream.camel;

import io.stepstream.Format;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.camel.Exchange;

/**
 * What {@code step:convert} was asked for. The records of the instances are the lines of JSON Lines, so that format may
 * be in the spool without being a result.
 */
record Outputs(List<Format> formats, boolean instances) {
    private static final String PROPERTY = "stepstream.outputs";

    static Outputs of(Exchange exchange) {
        return Objects.requireNonNullElseGet(
                exchange.getProperty(PROPERTY, Outputs.class), () -> new Outputs(List.of(Format.values()), false));
    }

    void attachTo(Exchange exchange) {
        exchange.setProperty(PROPERTY, this);
    }

    List<Format> spooled() {
        return Stream.concat(formats.stream(), instances ? Stream.of(Format.JSONL) : Stream.empty())
                .distinct()
                .toList();
    }

    Map<Format, Path> documents(Conversion conversion) {
        Map<Format, Path> documents = new LinkedHashMap<>(conversion.results());
        documents.keySet().retainAll(formats);
        return documents;
    }

    Optional<Path> instanceLines(Conversion conversion) {
        return Optional.ofNullable(instances ? conversion.results().get(Format.JSONL) : null);
    }
}
