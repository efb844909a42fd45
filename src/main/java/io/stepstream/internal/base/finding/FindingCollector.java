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

/**
 * Collects the findings of one document and applies the {@link FindingPolicy} to them. Unless it is told to keep all,
 * it keeps only the first findings of each code and counts the rest, which bounds its memory. It is not thread-safe.
 */
public final class FindingCollector {
    /** How many findings of one code are kept before the rest are only counted. */
    public static final int MAX_KEPT_PER_CODE = 100;

    private final boolean keepAll;
    private final FindingPolicy findingPolicy;
    private final List<Finding> kept = new ArrayList<>();
    private final Map<String, CodeCounter> counters = new LinkedHashMap<>();
    private final Map<String, Deviation> deviations = new LinkedHashMap<>();
    private final Map<String, NotEvaluated> notEvaluated = new LinkedHashMap<>();
    private final Map<String, Ignored> ignored = new LinkedHashMap<>();
    private long errors;
    private long warnings;

    private static final class CodeCounter {
        long count;
        boolean errorKept;
    }

    private static final class Deviation {
        final Finding first;
        long count;
        String advice = "";

        Deviation(Finding first) {
            this.first = first;
        }
    }

    public FindingCollector(boolean keepAll) {
        this(keepAll, FindingPolicy.NONE);
    }

    public FindingCollector(boolean keepAll, FindingPolicy findingPolicy) {
        this.keepAll = keepAll;
        this.findingPolicy = findingPolicy;
    }

    /**
     * Returns whether the next finding of this code would be kept, so that the caller can skip formatting a costly
     * message. There is one exception: the first error of a code is always kept, even after this returns false.
     */
    public boolean wouldKeep(String code) {
        CodeCounter counter = counters.get(code);
        return !isIgnored(code) && (keepAll || counter == null || counter.count < MAX_KEPT_PER_CODE);
    }

    public void add(Finding finding) {
        Treatment treatment = findingPolicy.treatmentOf(finding.code());
        if (treatment == Treatment.IGNORE) {
            countIgnored(finding.code(), 1, 0);
        } else if (treatment == Treatment.WARN && finding.severity() == Severity.ERROR) {
            store(new Finding(
                    Severity.WARNING,
                    finding.kind(),
                    finding.code(),
                    finding.message(),
                    finding.instance(),
                    finding.line(),
                    finding.column()));
        } else {
            store(finding);
        }
    }

    /** Returns an empty collector with the same settings, for use on another thread. */
    public FindingCollector emptyCopy() {
        return new FindingCollector(keepAll, findingPolicy);
    }

    /**
     * Adds everything that an {@link #emptyCopy} has collected, as if it had been added here. The other collector must hold
     * no syntax deviations, and must not be used afterwards.
     */
    public void addAll(FindingCollector other) {
        long allErrors = errors + other.errors;
        long allWarnings = warnings + other.warnings;
        for (Finding finding : other.kept) {
            store(finding);
            Objects.requireNonNull(other.counters.get(finding.code())).count--;
        }
        other.counters.forEach((code, unlisted) -> Objects.requireNonNull(counters.get(code)).count += unlisted.count);
        errors = allErrors;
        warnings = allWarnings;
        other.notEvaluated.values().forEach(entry -> mergeNotEvaluated(entry.code(), entry.reason(), entry.count()));
        other.ignored.values().forEach(entry -> countIgnored(entry.code(), entry.findings(), entry.notEvaluated()));
    }

    /** Records that the document is unreadable. The finding policy cannot ignore or downgrade this error. */
    public void addRefusal(UnreadableInputException refusal) {
        store(refusal.finding());
        mergeNotEvaluated("document.unreadable", "the document, which could not be read to its end", 1);
    }

    private void store(Finding finding) {
        boolean error = finding.severity() == Severity.ERROR;
        errors += error ? 1 : 0;
        warnings += finding.severity() == Severity.WARNING ? 1 : 0;
        CodeCounter counter = counters.computeIfAbsent(finding.code(), code -> new CodeCounter());
        // The first error of a code is kept even if its warnings have used up the quota.
        if (keepAll || counter.count < MAX_KEPT_PER_CODE || (error && !counter.errorKept)) {
            kept.add(finding);
            counter.errorKept |= error;
        }
        counter.count++;
    }

    public void add(
            Severity severity, Finding.Kind kind, String code, String message, @Nullable Long instance, Position at) {
        add(new Finding(severity, kind, code, message, instance, at.line(), at.column()));
    }

    /**
     * Records a syntax deviation: input that breaks the format's grammar but can be read without loss. All deviations
     * of one code become a single warning, at the position of the first.
     */
    public void addDeviation(String code, String message, @Nullable Long instance, Position at) {
        Deviation deviation = deviations.get(code);
        if (deviation == null) {
            deviation = new Deviation(new Finding(
                    Severity.WARNING, Finding.Kind.SYNTAX, code, message, instance, at.line(), at.column()));
            deviations.put(code, deviation);
            if (isIgnored(code)) {
                countIgnored(code, 1, 0);
            } else {
                warnings++;
            }
        }
        deviation.count++;
    }

    public boolean hasDeviation(String code) {
        return deviations.containsKey(code);
    }

    /**
     * Appends advice to the warning of a syntax deviation, for facts that are known only at the end of the document.
     */
    public void addDeviationAdvice(String code, String advice) {
        Deviation deviation = deviations.get(code);
        if (deviation != null) {
            deviation.advice = "; " + advice;
        }
    }

    /** Records what could not be checked. Entries with the same code and reason are added up. */
    public void addNotEvaluated(String code, String reason, long count) {
        if (isIgnored(code)) {
            countIgnored(code, 0, count);
        } else {
            mergeNotEvaluated(code, reason, count);
        }
    }

    private void mergeNotEvaluated(String code, String reason, long count) {
        notEvaluated.merge(
                code + ' ' + reason,
                new NotEvaluated(code, reason, count),
                (earlier, later) -> new NotEvaluated(code, reason, earlier.count() + later.count()));
    }

    /** Returns the findings that were kept, in input order. */
    public List<Finding> findings() {
        List<Finding> all = new ArrayList<>();
        for (Deviation deviation : deviations.values()) {
            Finding first = deviation.first;
            if (isIgnored(first.code())) {
                continue;
            }
            String message = first.message()
                    + (deviation.count > 1 ? " (" + deviation.count + " times in all)" : "")
                    + deviation.advice;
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

    /** Returns the number of findings of each code, including those that were not kept. */
    public Map<String, Long> countsByCode() {
        Map<String, Long> counts = new LinkedHashMap<>();
        for (String code : deviations.keySet()) {
            if (!isIgnored(code)) {
                counts.put(code, 1L);
            }
        }
        for (Map.Entry<String, CodeCounter> entry : counters.entrySet()) {
            counts.put(entry.getKey(), counts.getOrDefault(entry.getKey(), 0L) + entry.getValue().count);
        }
        return counts;
    }

    public List<NotEvaluated> notEvaluated() {
        return List.copyOf(notEvaluated.values());
    }

    public List<Ignored> ignored() {
        return List.copyOf(ignored.values());
    }

    /** Returns every code that has occurred: as a finding, as ignored or as not evaluated. */
    public Set<String> codes() {
        Set<String> codes = new LinkedHashSet<>(countsByCode().keySet());
        codes.addAll(ignored.keySet());
        for (NotEvaluated entry : notEvaluated.values()) {
            codes.add(entry.code());
        }
        return codes;
    }

    public long errorCount() {
        return errors;
    }

    public long warningCount() {
        return warnings;
    }

    private boolean isIgnored(String code) {
        return findingPolicy.treatmentOf(code) == Treatment.IGNORE;
    }

    private void countIgnored(String code, long findings, long unevaluated) {
        Ignored earlier = ignored.getOrDefault(code, new Ignored(code, 0, 0));
        ignored.put(code, new Ignored(code, earlier.findings() + findings, earlier.notEvaluated() + unevaluated));
    }
}
