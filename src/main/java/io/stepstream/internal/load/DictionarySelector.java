package io.stepstream.internal.load;

import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Severity;
import io.stepstream.internal.base.finding.FindingCollector;
import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.finding.UnreadableInputException;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.format.ReaderContext;
import io.stepstream.internal.schema.catalog.Catalog;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.DictionaryId;
import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.HeaderEntity;
import io.stepstream.internal.store.instance.InstanceTypes;
import io.stepstream.internal.store.instance.StandardHeaderEntity;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the dictionaries for one document. XML and JSON name their attributes, and so are read with the dictionary
 * that they were written with. If the user asked for another, the instances are then checked and written with that one.
 */
final class DictionarySelector implements ReaderContext.DictionaryChooser {
    private final ReadSettings settings;
    private final Catalog catalog;
    private final FindingCollector findings;
    private @Nullable InstanceTypes types;
    private boolean rebinds;
    private boolean usesFallbackSchema;
    private List<String> declared = List.of();
    private Position declaredAt = Position.START;

    DictionarySelector(ReadSettings settings, FindingCollector findings) {
        this.settings = settings;
        this.catalog = settings.catalog;
        this.findings = findings;
    }

    @Override
    public InstanceTypes choose(Header header, @Nullable DictionaryId recorded, Position recordedAt)
            throws IOException {
        declared = header.schemas();
        HeaderEntity fileSchema = header.first(StandardHeaderEntity.FILE_SCHEMA);
        declaredAt = fileSchema == null ? Position.START : fileSchema.position();
        Dictionary requested = settings.schema == null ? null : catalog.resolve(settings.schema, declared);
        Dictionary written = recorded == null ? null : findRecordedDictionary(recorded, recordedAt, requested);
        Dictionary used = requested != null
                ? requested
                : written != null ? written : catalog.match(declared).dictionary();
        boolean serves = catalog.supports(used, declared);
        if (requested != null && !serves) {
            warn(
                    "schema.mismatch",
                    "the file declares " + quotedDeclaredSchema() + ", but is read with "
                            + used.id().describe(),
                    declaredAt);
        } else if (requested == null && used.builtIn() && (!serves || (declared.isEmpty() && recorded == null))) {
            usesFallbackSchema = true;
            warnOfFallbackSchema();
        }
        InstanceTypes chosen = new InstanceTypes(used, settings.limits);
        types = chosen;
        rebinds = written != null && !written.id().equals(used.id());
        return written != null && rebinds ? new InstanceTypes(written, settings.limits) : chosen;
    }

    /** Returns the types that the document is checked and written with. {@link #choose} must have been called. */
    InstanceTypes types() {
        return Objects.requireNonNull(types);
    }

    @Nullable
    Dictionary dictionary() {
        return types == null ? null : types.dictionary();
    }

    /** Returns whether the reader uses another dictionary, so that its instances must be rebound to {@link #types}. */
    boolean needsRebinding() {
        return rebinds;
    }

    /** Returns whether the document's schema is unknown, so that the built-in schema is used as the fallback. */
    @Override
    public boolean usesFallbackSchema() {
        return usesFallbackSchema;
    }

    /** Returns the first name in FILE_SCHEMA, or null if there is none. */
    @Nullable
    String declaredSchema() {
        return declared.isEmpty() ? null : declared.get(0);
    }

    private Dictionary findRecordedDictionary(DictionaryId recorded, Position at, @Nullable Dictionary requested)
            throws IOException {
        if (requested != null
                && recorded.fingerprint() != null
                && recorded.fingerprint().equals(requested.id().fingerprint())) {
            return requested;
        }
        Dictionary found = catalog.find(recorded);
        if (found != null) {
            return found;
        }
        String missing = "the document was written with the dictionary " + Messages.printable(recorded.describe());
        if (requested == null) {
            String remedy = recorded.version() != null
                    ? "it needs a later stepstream"
                    : "add that schema with 'stepstream schema add PATH', or name it with --schema PATH";
            throw new UnreadableInputException("schema.missing", missing + ", which is not known here; " + remedy, at);
        }
        warn(
                "schema.mismatch",
                missing + ", but its attributes are read with " + requested.id().describe(),
                at);
        return requested;
    }

    private void warnOfFallbackSchema() {
        String cause = declared.isEmpty()
                ? "the file declares no schema"
                : "the schema " + quotedDeclaredSchema() + " is not known";
        String remedy = declared.isEmpty() ? "name it with --schema" : "add it with 'stepstream schema add PATH'";
        warn("schema.unknown", cause + ", so the built-in one is used as far as it goes; " + remedy, declaredAt);
    }

    private String quotedDeclaredSchema() {
        String name = declared.get(0).strip();
        return name.length() > 200 ? Messages.quote(name) : "'" + name + "'";
    }

    private void warn(String code, String message, Position at) {
        findings.add(Severity.WARNING, Finding.Kind.STRUCTURE, code, message, null, at);
    }
}
