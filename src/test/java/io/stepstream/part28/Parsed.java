package io.stepstream.part28;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stepstream.diagnostic.Findings;
import io.stepstream.diagnostic.Limits;
import io.stepstream.model.Division;
import io.stepstream.model.DocumentReader;
import io.stepstream.model.DocumentWriter;
import io.stepstream.model.Header;
import io.stepstream.model.Instance;
import io.stepstream.model.InstanceType;
import io.stepstream.model.InstanceTypes;
import io.stepstream.model.Reading;
import io.stepstream.model.Tolerated;
import io.stepstream.model.Value;
import io.stepstream.part21.Part21Reader;
import io.stepstream.schema.Dictionary;
import io.stepstream.schema.DictionaryId;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A document that has been read onto the heap. */
final class Parsed {
    final Dictionary dictionary;
    final Findings findings = new Findings(true);
    final Map<Long, Instance> instances = new LinkedHashMap<>();
    Header header;
    DictionaryId recorded;

    private interface Opener {
        DocumentReader open(Reading reading) throws IOException;
    }

    private Parsed(Dictionary dictionary, Limits limits, Opener opener) {
        this.dictionary = dictionary;
        Reading reading = new Reading(findings, limits, null, (unused, id, at) -> {
            recorded = id;
            return new InstanceTypes(dictionary, limits);
        });
        try (DocumentReader reader = opener.open(reading)) {
            for (Instance instance = reader.next(); instance != null; instance = reader.next()) {
                instances.put(instance.id(), instance);
            }
            header = reader.header();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Parsed part21(Dictionary dictionary, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return new Parsed(
                dictionary,
                Limits.DEFAULT,
                reading -> new Part21Reader(() -> new ByteArrayInputStream(bytes), reading, Division.usual()));
    }

    static Parsed xml(Dictionary dictionary, String text) {
        return xml(dictionary, text.getBytes(UTF_8), Limits.DEFAULT);
    }

    static Parsed xml(Dictionary dictionary, byte[] bytes, Limits limits) {
        return new Parsed(
                dictionary,
                limits,
                reading -> new Part28Reader(() -> new ByteArrayInputStream(bytes), reading, Path.of("target")));
    }

    String toXml() {
        return toXml(false);
    }

    String toXml(boolean standIn) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        DocumentWriter writer = new Part28Writer(out, dictionary, this::typeOf, new Tolerated(dictionary, standIn));
        try {
            writer.begin(header);
            for (Instance instance : instances.values()) {
                writer.write(instance);
            }
            writer.end();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8);
    }

    List<Value> values(long id) {
        return instances.get(id).values();
    }

    /** All that a conversion must keep, in a form that compares. */
    List<Object> content() {
        List<Object> content = new ArrayList<>();
        header.entities().forEach(entity -> content.add(List.of(entity.type(), entity.parameters())));
        content.addAll(List.of(header.sections(), header.anchors(), header.references(), header.signatures()));
        for (Instance instance : instances.values()) {
            InstanceType type = instance.type();
            content.add(List.of(instance.id(), instance.section(), type.complex(), type.parts(), instance.values()));
        }
        return content;
    }

    private InstanceType typeOf(long id) {
        return instances.containsKey(id) ? instances.get(id).type() : null;
    }
}
