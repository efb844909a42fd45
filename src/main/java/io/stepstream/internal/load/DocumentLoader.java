package io.stepstream.internal.load;

import io.stepstream.Check;
import io.stepstream.Format;
import io.stepstream.internal.base.finding.FindingCollector;
import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.finding.UnreadableInputException;
import io.stepstream.internal.base.io.ByteSource;
import io.stepstream.internal.check.rules.RuleCheck;
import io.stepstream.internal.check.structure.HeaderCheck;
import io.stepstream.internal.check.structure.StructureCheck;
import io.stepstream.internal.format.DocumentReader;
import io.stepstream.internal.format.ReaderContext;
import io.stepstream.internal.format.container.UnpackedInput;
import io.stepstream.internal.format.json.JsonReader;
import io.stepstream.internal.format.part21.Part21Reader;
import io.stepstream.internal.format.part28.read.Part28Reader;
import io.stepstream.internal.schema.catalog.ProtocolRules;
import io.stepstream.internal.store.InstanceStore;
import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.Instance;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Loads one input: unpacks it, detects its format, reads it into a store, and runs the checks. */
public final class DocumentLoader {
    private final ReadSettings settings;
    private final String name;
    private final Check check;
    private final FindingCollector findings;
    private final DictionarySelector dictionaries;
    private @Nullable Format format;

    public DocumentLoader(ReadSettings settings, String name) {
        this.settings = settings;
        this.name = name;
        this.check = settings.check != null ? settings.check : Check.STRUCTURE;
        this.findings = new FindingCollector(settings.allFindings, settings.findingPolicy);
        this.dictionaries = new DictionarySelector(settings, findings);
    }

    public LoadedDocument load(ByteSource source) throws IOException {
        InstanceStore store = new InstanceStore(settings.temporaryFolder);
        boolean storeReturned = false;
        try {
            Header header;
            try (UnpackedInput unpacked =
                    UnpackedInput.unpack(source, settings.temporaryFolder, settings.limits, findings)) {
                header = read(unpacked, store);
            }
            check(store, header);
            if (!settings.findingPolicy.patterns().isEmpty()) {
                KnownCodes.warnOfUnknown(settings.findingPolicy, store.types().dictionary(), findings);
            }
            boolean refused = settings.strict
                    && (findings.errorCount() > 0 || !findings.notEvaluated().isEmpty());
            storeReturned = true;
            return result(store.size(), refused, header, store);
        } catch (UnreadableInputException refusal) {
            findings.addRefusal(refusal);
            return result(store.size(), true, new Header(List.of()), null);
        } finally {
            if (!storeReturned) {
                store.close();
            }
        }
    }

    private Header read(UnpackedInput source, InstanceStore store) throws IOException {
        Format detected = FormatDetector.detect(source);
        format = detected;
        Charset wideCharset = source.transcodedFrom();
        if (wideCharset != null && detected != Format.XML) {
            findings.addDeviation(
                    "encoding.wide",
                    "the file is in " + wideCharset + ", which other programs may not read",
                    null,
                    Position.START);
        }
        ReaderContext context = new ReaderContext(
                findings, settings.limits, wideCharset == null ? settings.encoding : null, dictionaries);
        try (DocumentReader reader = createReader(detected, source, context)) {
            for (Instance instance = reader.next(); instance != null; instance = reader.next()) {
                store.add(dictionaries.needsRebinding() ? instance.boundTo(dictionaries.types()) : instance);
            }
            store.seal(dictionaries.types());
            return reader.header();
        }
    }

    private DocumentReader createReader(Format format, ByteSource source, ReaderContext context) throws IOException {
        return switch (format) {
            case P21 -> new Part21Reader(source, context, settings.parallelism);
            case XML -> new Part28Reader(source, context, settings.temporaryFolder);
            case JSON, JSONL -> new JsonReader(source, context);
        };
    }

    private void check(InstanceStore store, Header header) throws IOException {
        HeaderCheck.checkSyntax(header, findings);
        if (check == Check.SYNTAX) {
            return;
        }
        StructureCheck.run(store, header, dictionaries.usesFallbackSchema(), settings.parallelism, findings);
        if (dictionaries.usesFallbackSchema()) {
            findings.addNotEvaluated("schema.unknown", "what the file's own schema asks beyond the built-in one", 1);
        }
        if (check == Check.RULES) {
            RuleCheck.run(store, advisoryRules(header), settings.limits, settings.parallelism, findings);
        }
    }

    /**
     * Returns which rules are only advisory. Breaking a built-in rule is not an error in a file whose own schema may
     * not have that rule.
     */
    private Predicate<String> advisoryRules(Header header) {
        if (dictionaries.usesFallbackSchema()
                || !dictionaries.types().dictionary().builtIn()) {
            return code -> dictionaries.usesFallbackSchema();
        }
        return ProtocolRules.missingFrom(header.schemas());
    }

    private LoadedDocument result(long instanceCount, boolean refused, Header header, @Nullable InstanceStore store) {
        return new LoadedDocument(
                name,
                format,
                dictionaries.declaredSchema(),
                dictionaries.dictionary(),
                dictionaries.usesFallbackSchema(),
                check,
                instanceCount,
                findings,
                refused,
                header,
                store);
    }
}
