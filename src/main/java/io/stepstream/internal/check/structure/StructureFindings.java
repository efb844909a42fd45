package io.stepstream.internal.check.structure;

import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Severity;
import io.stepstream.internal.base.finding.FindingCollector;
import io.stepstream.internal.store.instance.Instance;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Records the structure check's findings for the current instance. With a fallback schema, a mismatch is counted as not
 * evaluated instead of as an error, because the document's own schema may define the same names differently.
 */
final class StructureFindings {
    private final FindingCollector findings;
    private final boolean usesFallbackSchema;
    private @Nullable Instance instance;
    private boolean mismatchCounted;

    StructureFindings(FindingCollector findings, boolean usesFallbackSchema) {
        this.findings = findings;
        this.usesFallbackSchema = usesFallbackSchema;
    }

    void startInstance(Instance next) {
        instance = next;
        mismatchCounted = false;
    }

    /** Reports something that is an error in any schema. */
    void error(String code, String message) {
        add(Severity.ERROR, code, message);
    }

    /** Reports something that this dictionary does not allow. */
    void mismatch(String code, String message) {
        if (!usesFallbackSchema) {
            add(Severity.ERROR, code, message);
        } else if (!mismatchCounted) {
            mismatchCounted = true;
            notEvaluated(
                    "schema.unknown", "instances that differ from the built-in schema, which the file's own may allow");
        }
    }

    void warning(String code, String message) {
        add(Severity.WARNING, code, message);
    }

    void deviation(String code, String message) {
        Instance current = Objects.requireNonNull(instance);
        findings.addDeviation(code, current.formatMessage(message), current.id(), current.position());
    }

    void notEvaluated(String code, String reason) {
        findings.addNotEvaluated(code, reason, 1);
    }

    private void add(Severity severity, String code, String message) {
        Instance current = Objects.requireNonNull(instance);
        findings.add(
                severity,
                Finding.Kind.STRUCTURE,
                code,
                current.formatMessage(message),
                current.id(),
                current.position());
    }
}
