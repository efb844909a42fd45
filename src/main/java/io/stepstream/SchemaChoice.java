package io.stepstream;

import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Findings;
import io.stepstream.diagnostic.Position;
import io.stepstream.diagnostic.Refusal;
import io.stepstream.diagnostic.Severity;
import io.stepstream.diagnostic.Wording;
import io.stepstream.model.Header;
import io.stepstream.model.HeaderEntity;
import io.stepstream.model.InstanceTypes;
import io.stepstream.model.Reading;
import io.stepstream.model.StandardEntity;
import io.stepstream.schema.Catalog;
import io.stepstream.schema.Dictionary;
import io.stepstream.schema.DictionaryId;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Picks the dictionaries of one document. Named attributes are read with the dictionary that they were written with;
 * the instances are then checked and written with the one that the user asked for, if that is another.
 */
final class SchemaChoice implements Reading.Schemas {
    private final Settings settings;
    private final Catalog catalog;
    private final Findings findings;
    private @Nullable InstanceTypes types;
    private boolean rebinds;
    private boolean standIn;
    private List<String> declared = List.of();
    private Position declaredAt = Position.START;

    SchemaChoice(Settings settings, Findings findings) {
        this.settings = settings;
        this.catalog = settings.catalog;
        this.findings = findings;
    }

    @Override
    public InstanceTypes choose(Header header, @Nullable DictionaryId recorded, Position recordedAt)
            throws IOException {
        declared = header.schemas();
        HeaderEntity fileSchema = header.first(StandardEntity.FILE_SCHEMA);
        declaredAt = fileSchema == null ? Position.START : fileSchema.position();
        Dictionary asked = settings.schema == null ? null : catalog.named(settings.schema, declared);
        Dictionary written = recorded == null ? null : writtenWith(recorded, recordedAt, asked);
        Dictionary used = asked != null
                ? asked
                : written != null ? written : catalog.match(declared).dictionary();
        boolean serves = catalog.serves(used, declared);
        if (asked != null && !serves) {
            warn(
                    "schema.mismatch",
                    "the file declares " + declaredName() + ", but is read with "
                            + used.id().describe(),
                    declaredAt);
        } else if (asked == null && used.builtIn() && (!serves || (declared.isEmpty() && recorded == null))) {
            standIn = true;
            warnOfStandIn();
        }
        InstanceTypes chosen = new InstanceTypes(used, settings.limits);
        types = chosen;
        rebinds = written != null && !written.id().equals(used.id());
        return written != null && rebinds ? new InstanceTypes(written, settings.limits) : chosen;
    }

    /** The types that the document is checked and written with, once the reader has come so far. */
    InstanceTypes types() {
        return Objects.requireNonNull(types);
    }

    @Nullable
    Dictionary dictionary() {
        return types == null ? null : types.dictionary();
    }

    /** Whether the reader's instances must be bound anew to {@link #types}. */
    boolean rebinds() {
        return rebinds;
    }

    /** Whether the document's schema is not known, and the built-in one stands in. */
    @Override
    public boolean standIn() {
        return standIn;
    }

    /** FILE_SCHEMA's first string. */
    @Nullable
    String declared() {
        return declared.isEmpty() ? null : declared.get(0);
    }

    private Dictionary writtenWith(DictionaryId recorded, Position at, @Nullable Dictionary asked) throws IOException {
        if (asked != null
                && recorded.fingerprint() != null
                && recorded.fingerprint().equals(asked.id().fingerprint())) {
            return asked;
        }
        Dictionary found = catalog.find(recorded);
        if (found != null) {
            return found;
        }
        String missing = "the document was written with the dictionary " + Wording.printable(recorded.describe());
        if (asked == null) {
            String remedy = recorded.version() != null
                    ? "it needs a later stepstream"
                    : "add that schema with 'stepstream schema add PATH', or name it with --schema PATH";
            throw new Refusal("schema.missing", missing + ", which is not known here; " + remedy, at);
        }
        warn(
                "schema.mismatch",
                missing + ", but its attributes are read with " + asked.id().describe(),
                at);
        return asked;
    }

    private void warnOfStandIn() {
        String cause =
                declared.isEmpty() ? "the file declares no schema" : "the schema " + declaredName() + " is not known";
        String remedy = declared.isEmpty() ? "name it with --schema" : "add it with 'stepstream schema add PATH'";
        warn("schema.unknown", cause + ", so the built-in one is used as far as it goes; " + remedy, declaredAt);
    }

    private String declaredName() {
        String name = declared.get(0).strip();
        return name.length() > 200 ? Wording.quote(name) : "'" + name + "'";
    }

    private void warn(String code, String message, Position at) {
        findings.add(Severity.WARNING, Finding.Kind.STRUCTURE, code, message, null, at);
    }
}
