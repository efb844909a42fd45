package io.stepstream;

import io.stepstream.container.Unpacked;
import io.stepstream.diagnostic.Findings;
import io.stepstream.diagnostic.Position;
import io.stepstream.diagnostic.Refusal;
import io.stepstream.json.JsonReader;
import io.stepstream.model.DocumentReader;
import io.stepstream.model.Header;
import io.stepstream.model.Instance;
import io.stepstream.model.Reading;
import io.stepstream.model.Source;
import io.stepstream.model.Store;
import io.stepstream.part21.Part21Reader;
import io.stepstream.part28.Part28Reader;
import io.stepstream.rules.RuleCheck;
import io.stepstream.schema.Protocols;
import io.stepstream.validation.HeaderCheck;
import io.stepstream.validation.StructureCheck;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Takes one input into a store and through its checks. */
final class Loader {
    private final Settings settings;
    private final String name;
    private final Check check;
    private final Findings findings;
    private final SchemaChoice schemas;
    private @Nullable Format format;

    Loader(Settings settings, String name) {
        this.settings = settings;
        this.name = name;
        this.check = settings.check != null ? settings.check : Check.STRUCTURE;
        this.findings = new Findings(settings.allFindings, settings.leniency);
        this.schemas = new SchemaChoice(settings, findings);
    }

    LoadedDocument load(Source source) throws IOException {
        Store store = new Store(settings.temporaryFolder);
        boolean handedOver = false;
        try {
            Header header;
            try (Unpacked unpacked = Unpacked.of(source, settings.temporaryFolder, settings.limits, findings)) {
                header = read(unpacked, store);
            }
            check(store, header);
            if (!settings.leniency.patterns().isEmpty()) {
                KnownCodes.warnOfUnknown(settings.leniency, store.types().dictionary(), findings);
            }
            boolean refused = settings.strict
                    && (findings.errors() > 0 || !findings.unchecked().isEmpty());
            handedOver = true;
            return result(store.size(), refused, header, store);
        } catch (Refusal refusal) {
            findings.refuse(refusal);
            return result(store.size(), true, new Header(List.of()), null);
        } finally {
            if (!handedOver) {
                store.close();
            }
        }
    }

    private Header read(Unpacked source, Store store) throws IOException {
        Format detected = Detection.formatOf(source);
        format = detected;
        Charset wide = source.transcodedFrom();
        if (wide != null && detected != Format.XML) {
            findings.liberty(
                    "encoding.wide",
                    "the file is in " + wide + ", which other programs may not read",
                    null,
                    Position.START);
        }
        Reading reading = new Reading(findings, settings.limits, wide == null ? settings.encoding : null, schemas);
        try (DocumentReader reader = readerOf(detected, source, reading)) {
            for (Instance instance = reader.next(); instance != null; instance = reader.next()) {
                store.add(schemas.rebinds() ? instance.boundTo(schemas.types()) : instance);
            }
            store.seal(schemas.types());
            return reader.header();
        }
    }

    private DocumentReader readerOf(Format format, Source source, Reading reading) throws IOException {
        return switch (format) {
            case P21 -> new Part21Reader(source, reading, settings.division);
            case XML -> new Part28Reader(source, reading, settings.temporaryFolder);
            case JSON, JSONL -> new JsonReader(source, reading);
        };
    }

    private void check(Store store, Header header) throws IOException {
        HeaderCheck.syntax(header, findings);
        if (check == Check.SYNTAX) {
            return;
        }
        StructureCheck.run(store, header, schemas.standIn(), settings.division, findings);
        if (schemas.standIn()) {
            findings.notEvaluated("schema.unknown", "what the file's own schema asks beyond the built-in one", 1);
        }
        if (check == Check.RULES) {
            RuleCheck.run(store, advisoryRules(header), settings.limits, settings.division, findings);
        }
    }

    /** A built-in rule is no error in a file whose own schema may not have it. */
    private Predicate<String> advisoryRules(Header header) {
        if (schemas.standIn() || !schemas.types().dictionary().builtIn()) {
            return code -> schemas.standIn();
        }
        return Protocols.lacks(header.schemas());
    }

    private LoadedDocument result(long instanceCount, boolean refused, Header header, @Nullable Store store) {
        return new LoadedDocument(
                name,
                format,
                schemas.declared(),
                schemas.dictionary(),
                schemas.standIn(),
                check,
                instanceCount,
                findings,
                refused,
                header,
                store);
    }
}
