package io.stepstream;

import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Ignored;
import io.stepstream.diagnostic.NotEvaluated;
import io.stepstream.internal.base.finding.FindingCollector;
import io.stepstream.internal.load.LoadedDocument;
import io.stepstream.internal.report.ReportJson;
import io.stepstream.internal.report.ReportXml;
import io.stepstream.internal.schema.dictionary.Dictionary;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The result of reading and checking one document. It is immutable, and stays usable after the document is closed. */
public final class Report {
    private final String name;
    private final @Nullable String schema;
    private final @Nullable String dictionary;
    private final boolean builtIn;
    private final Check check;
    private final long instances;
    private final List<Finding> findings;
    private final Map<String, Long> counts;
    private final List<NotEvaluated> notEvaluated;
    private final List<Ignored> ignored;
    private final long errors;
    private final long warnings;
    private final boolean refused;

    Report(LoadedDocument loaded) {
        Dictionary usedDictionary = loaded.dictionary();
        FindingCollector collector = loaded.findings();
        this.name = loaded.name();
        this.schema = loaded.declaredSchema();
        this.dictionary = usedDictionary == null ? null : usedDictionary.id().describe();
        this.builtIn = usedDictionary != null && usedDictionary.builtIn();
        this.check = loaded.check();
        this.instances = loaded.instanceCount();
        this.findings = List.copyOf(collector.findings());
        this.counts = Collections.unmodifiableMap(collector.countsByCode());
        this.notEvaluated = collector.notEvaluated();
        this.ignored = collector.ignored();
        this.errors = collector.errorCount();
        this.warnings = collector.warningCount();
        this.refused = loaded.refused();
    }

    /** Returns the input's name. */
    public String name() {
        return name;
    }

    /** Returns the schema that the document declares, exactly as its header entity FILE_SCHEMA has it. */
    public Optional<String> schema() {
        return Optional.ofNullable(schema);
    }

    /**
     * Returns a description, for display, of the dictionary (the compiled schema) that the document was checked
     * against. It is empty if reading failed before one was chosen.
     */
    public Optional<String> dictionary() {
        return Optional.ofNullable(dictionary);
    }

    /**
     * Returns whether the {@link #dictionary()} is a built-in one. A built-in dictionary holds only a subset of the
     * declared schema's entities and rules.
     */
    public boolean subset() {
        return builtIn;
    }

    /** Returns the level at which the document was checked. */
    public Check check() {
        return check;
    }

    /** Returns how many instances were read. */
    public long instances() {
        return instances;
    }

    /**
     * Returns the findings in the order of the input. At most 100 of each code are listed, unless
     * {@link Stepstream#withAllFindings} was set.
     */
    public List<Finding> findings() {
        return findings;
    }

    /** Returns the number of findings for each code, including those that {@link #findings()} does not list. */
    public Map<String, Long> counts() {
        return counts;
    }

    /** Returns the number of errors, including those that {@link #findings()} does not list. */
    public long errors() {
        return errors;
    }

    /** Returns the number of warnings, including those that {@link #findings()} does not list. */
    public long warnings() {
        return warnings;
    }

    /** Returns the rules and instances that could not be checked. */
    public List<NotEvaluated> notEvaluated() {
        return notEvaluated;
    }

    /**
     * Returns, for each code that {@link Stepstream#withIgnored} suppressed, how much was left out of the findings, the
     * counts and {@link #notEvaluated()}.
     */
    public List<Ignored> ignored() {
        return ignored;
    }

    /** Returns whether no error was found. Unless the check was also {@link #complete}, errors may have been missed. */
    public boolean valid() {
        return errors == 0;
    }

    /** Returns whether everything could be checked, that is, whether {@link #notEvaluated()} is empty. */
    public boolean complete() {
        return notEvaluated.isEmpty();
    }

    /**
     * Returns whether the document was refused, and so cannot be converted or queried. A document is refused if it is
     * unreadable, or if {@link Stepstream#withStrict} was set and it is not both valid and completely checked.
     */
    public boolean refused() {
        return refused;
    }

    /** Returns the report as one line of JSON, which json-schema/report.schema.json describes. */
    public String toJson() {
        return ReportJson.format(this);
    }

    /** Returns the report as a {@code report} element, which xsd/report.xsd describes, with no XML declaration. */
    public String toXml() {
        return ReportXml.format(this);
    }
}
