package io.stepstream.internal.format.part28;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stepstream.internal.base.concurrent.Parallelism;
import io.stepstream.internal.base.finding.FindingCollector;
import io.stepstream.internal.base.limit.Limits;
import io.stepstream.internal.format.DocumentReader;
import io.stepstream.internal.format.DocumentWriter;
import io.stepstream.internal.format.ReaderContext;
import io.stepstream.internal.format.part21.Part21Reader;
import io.stepstream.internal.format.part28.read.Part28Reader;
import io.stepstream.internal.format.part28.write.Part28Writer;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.DictionaryId;
import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.Instance;
import io.stepstream.internal.store.instance.InstanceType;
import io.stepstream.internal.store.instance.InstanceTypes;
import io.stepstream.internal.store.instance.ToleratedInstances;
import io.stepstream.model.Value;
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
final class ParsedDocument {
    final Dictionary dictionary;
    final FindingCollector findings = new FindingCollector(true);
    final Map<Long, Instance> instances = new LinkedHashMap<>();
    Header header;
    DictionaryId recorded;

    private interface Opener {
        DocumentReader open(ReaderContext context) throws IOException;
    }

    private ParsedDocument(Dictionary dictionary, Limits limits, Opener opener) {
        this.dictionary = dictionary;
        ReaderContext context = new ReaderContext(findings, limits, null, (unused, id, at) -> {
            recorded = id;
            return new InstanceTypes(dictionary, limits);
        });
        try (DocumentReader reader = opener.open(context)) {
            for (Instance instance = reader.next(); instance != null; instance = reader.next()) {
                instances.put(instance.id(), instance);
            }
            header = reader.header();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static ParsedDocument part21(Dictionary dictionary, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return new ParsedDocument(
                dictionary,
                Limits.DEFAULT,
                context -> new Part21Reader(() -> new ByteArrayInputStream(bytes), context, Parallelism.defaults()));
    }

    static ParsedDocument xml(Dictionary dictionary, String text) {
        return xml(dictionary, text.getBytes(UTF_8), Limits.DEFAULT);
    }

    static ParsedDocument xml(Dictionary dictionary, byte[] bytes, Limits limits) {
        return new ParsedDocument(
                dictionary,
                limits,
                context -> new Part28Reader(() -> new ByteArrayInputStream(bytes), context, Path.of("target")));
    }

    String toXml() {
        return toXml(false);
    }

    String toXml(boolean usesFallbackSchema) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        DocumentWriter writer =
                new Part28Writer(out, dictionary, this::typeOf, new ToleratedInstances(dictionary, usesFallbackSchema));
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

    /** Returns all that a conversion must preserve, in a form that can be compared with equals. */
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
