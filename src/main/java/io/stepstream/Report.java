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

/** What reading and checking one document found. Immutable. */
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
        this.findings = List.copyOf(collector.list());
        this.counts = Collections.unmodifiableMap(collector.counts());
        this.notEvaluated = collector.unchecked();
        this.ignored = collector.ignored();
        this.errors = collector.errors();
        this.warnings = collector.warnings();
        this.refused = loaded.refused();
    }

    /** Returns the input's name. */
    public String name() {
        return name;
    }

    /** Returns the schema that the document declares, as FILE_SCHEMA spells it. */
    public Optional<String> schema() {
        return Optional.ofNullable(schema);
    }

    /** Returns the dictionary that the document was checked with, for a person to read. */
    public Optional<String> dictionary() {
        return Optional.ofNullable(dictionary);
    }

    /** Returns whether that dictionary is a built-in one, which holds a subset of the declared schema and its rules. */
    public boolean subset() {
        return builtIn;
    }

    /** Returns how far the document was checked. */
    public Check check() {
        return check;
    }

    /** Returns how many instances were read. */
    public long instances() {
        return instances;
    }

    /** Returns the findings in the order of the input: at most 100 of each code, unless all were asked for. */
    public List<Finding> findings() {
        return findings;
    }

    /** Returns how many findings there are of each code, listed or not. */
    public Map<String, Long> counts() {
        return counts;
    }

    /** Returns how many errors were found, listed or not. */
    public long errors() {
        return errors;
    }

    /** Returns how many warnings there are, listed or not. */
    public long warnings() {
        return warnings;
    }

    /** Returns the rules and instances that could not be checked. */
    public List<NotEvaluated> notEvaluated() {
        return notEvaluated;
    }

    /** Returns what was left out of all the above, because its code was to be ignored. */
    public List<Ignored> ignored() {
        return ignored;
    }

    /** Returns whether no error was found. That says little unless the check was also {@link #complete}. */
    public boolean valid() {
        return errors == 0;
    }

    /** Returns whether everything could be checked. */
    public boolean complete() {
        return notEvaluated.isEmpty();
    }

    /** Returns whether the document cannot be written: it is unreadable, or strictness was asked for and it failed. */
    public boolean refused() {
        return refused;
    }

    /** Returns the report as one line of JSON, which json-schema/report.schema.json describes. */
    public String toJson() {
        return ReportJson.of(this);
    }

    /** Returns the report as a {@code report} element, which xsd/report.xsd describes, with no XML declaration. */
    public String toXml() {
        return ReportXml.of(this);
    }
}
