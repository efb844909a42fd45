package io.stepstream.internal.base.finding;

import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Ignored;
import io.stepstream.diagnostic.NotEvaluated;
import io.stepstream.diagnostic.Severity;
import io.stepstream.internal.base.finding.FindingPolicy.Treatment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the findings of one document in bounded memory. Not safe for threads. */
public final class FindingCollector {
    /** How many findings of one code are kept before the rest are only counted. */
    public static final int KEPT_FOR_EACH_CODE = 100;

    private final boolean keepAll;
    private final FindingPolicy leniency;
    private final List<Finding> kept = new ArrayList<>();
    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private final Map<String, Liberty> liberties = new LinkedHashMap<>();
    private final Map<String, NotEvaluated> notEvaluated = new LinkedHashMap<>();
    private final Map<String, Ignored> ignored = new LinkedHashMap<>();
    private long errors;
    private long warnings;

    private static final class Tally {
        long count;
        boolean errorKept;
    }

    private static final class Liberty {
        final Finding first;
        long count;
        String advice = "";

        Liberty(Finding first) {
            this.first = first;
        }
    }

    public FindingCollector(boolean keepAll) {
        this(keepAll, FindingPolicy.NONE);
    }

    public FindingCollector(boolean keepAll, FindingPolicy leniency) {
        this.keepAll = keepAll;
        this.leniency = leniency;
    }

    /**
     * Whether the next finding of this code would be listed, so that a costly message can be skipped if not. One
     * exception: the first error of a code is listed however many warnings of that code came before it.
     */
    public boolean keeps(String code) {
        Tally tally = tallies.get(code);
        return !ignores(code) && (keepAll || tally == null || tally.count < KEPT_FOR_EACH_CODE);
    }

    public void add(Finding finding) {
        Treatment treatment = leniency.of(finding.code());
        if (treatment == Treatment.IGNORE) {
            ignore(finding.code(), 1, 0);
        } else if (treatment == Treatment.WARN && finding.severity() == Severity.ERROR) {
            count(new Finding(
                    Severity.WARNING,
                    finding.kind(),
                    finding.code(),
                    finding.message(),
                    finding.instance(),
                    finding.line(),
                    finding.column()));
        } else {
            count(finding);
        }
    }

    /** An empty collection with the same settings, for another thread. */
    public FindingCollector apart() {
        return new FindingCollector(keepAll, leniency);
    }

    /** Takes over what was collected {@link #apart}, as if it had been added here. It must hold no liberties. */
    public void addAll(FindingCollector other) {
        long allErrors = errors + other.errors;
        long allWarnings = warnings + other.warnings;
        for (Finding finding : other.kept) {
            count(finding);
            Objects.requireNonNull(other.tallies.get(finding.code())).count--;
        }
        other.tallies.forEach((code, unlisted) -> Objects.requireNonNull(tallies.get(code)).count += unlisted.count);
        errors = allErrors;
        warnings = allWarnings;
        other.notEvaluated.values().forEach(entry -> note(entry.code(), entry.reason(), entry.count()));
        other.ignored.values().forEach(entry -> ignore(entry.code(), entry.findings(), entry.notEvaluated()));
    }

    /** Ends the document as unreadable, which no leniency covers. */
    public void refuse(UnreadableInputException refusal) {
        count(refusal.finding());
        note("document.unreadable", "the document, which could not be read to its end", 1);
    }

    private void count(Finding finding) {
        boolean error = finding.severity() == Severity.ERROR;
        errors += error ? 1 : 0;
        warnings += finding.severity() == Severity.WARNING ? 1 : 0;
        Tally tally = tallies.computeIfAbsent(finding.code(), code -> new Tally());
        // Warnings of a code must not crowd out its only error.
        if (keepAll || tally.count < KEPT_FOR_EACH_CODE || (error && !tally.errorKept)) {
            kept.add(finding);
            tally.errorKept |= error;
        }
        tally.count++;
    }

    public void add(
            Severity severity, Finding.Kind kind, String code, String message, @Nullable Long instance, Position at) {
        add(new Finding(severity, kind, code, message, instance, at.line(), at.column()));
    }

    /** A departure from a format's grammar that loses nothing: one warning for each code, at its first place. */
    public void liberty(String code, String message, @Nullable Long instance, Position at) {
        Liberty liberty = liberties.get(code);
        if (liberty == null) {
            liberty = new Liberty(new Finding(
                    Severity.WARNING, Finding.Kind.SYNTAX, code, message, instance, at.line(), at.column()));
            liberties.put(code, liberty);
            if (ignores(code)) {
                ignore(code, 1, 0);
            } else {
                warnings++;
            }
        }
        liberty.count++;
    }

    public boolean hasLiberty(String code) {
        return liberties.containsKey(code);
    }

    /** Adds to a liberty's warning what could be known only at the end of the document. */
    public void advise(String code, String advice) {
        Liberty liberty = liberties.get(code);
        if (liberty != null) {
            liberty.advice = "; " + advice;
        }
    }

    /** Notes what could not be checked. Entries with the same code and reason are added up. */
    public void notEvaluated(String code, String reason, long count) {
        if (ignores(code)) {
            ignore(code, 0, count);
        } else {
            note(code, reason, count);
        }
    }

    private void note(String code, String reason, long count) {
        notEvaluated.merge(
                code + ' ' + reason,
                new NotEvaluated(code, reason, count),
                (earlier, later) -> new NotEvaluated(code, reason, earlier.count() + later.count()));
    }

    /** The findings that were kept, in the order of the input. */
    public List<Finding> list() {
        List<Finding> all = new ArrayList<>();
        for (Liberty liberty : liberties.values()) {
            Finding first = liberty.first;
            if (ignores(first.code())) {
                continue;
            }
            String message = first.message()
                    + (liberty.count > 1 ? " (" + liberty.count + " times in all)" : "")
                    + liberty.advice;
            all.add(new Finding(
                    first.severity(),
                    first.kind(),
                    first.code(),
                    message,
                    first.instance(),
                    first.line(),
                    first.column()));
        }
        all.addAll(kept);
        all.sort((a, b) ->
                a.line() != b.line() ? Long.compare(a.line(), b.line()) : Long.compare(a.column(), b.column()));
        return all;
    }

    /** How many findings there are of each code, those that were not kept included. */
    public Map<String, Long> counts() {
        Map<String, Long> counts = new LinkedHashMap<>();
        for (String code : liberties.keySet()) {
            if (!ignores(code)) {
                counts.put(code, 1L);
            }
        }
        for (Map.Entry<String, Tally> entry : tallies.entrySet()) {
            counts.put(entry.getKey(), counts.getOrDefault(entry.getKey(), 0L) + entry.getValue().count);
        }
        return counts;
    }

    public List<NotEvaluated> unchecked() {
        return List.copyOf(notEvaluated.values());
    }

    public List<Ignored> ignored() {
        return List.copyOf(ignored.values());
    }

    /** Every code that has come up, in whichever way. */
    public Set<String> codes() {
        Set<String> codes = new LinkedHashSet<>(counts().keySet());
        codes.addAll(ignored.keySet());
        for (NotEvaluated entry : notEvaluated.values()) {
            codes.add(entry.code());
        }
        return codes;
    }

    public long errors() {
        return errors;
    }

    public long warnings() {
        return warnings;
    }

    private boolean ignores(String code) {
        return leniency.of(code) == Treatment.IGNORE;
    }

    private void ignore(String code, long findings, long unchecked) {
        Ignored earlier = ignored.getOrDefault(code, new Ignored(code, 0, 0));
        ignored.put(code, new Ignored(code, earlier.findings() + findings, earlier.notEvaluated() + unchecked));
    }
}
