package io.stepstream;

import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Severity;
import java.io.IOException;

/**
 * Thrown for a {@linkplain Report#refused() refused} document by a method that does not return a report, such as
 * {@link Stepstream#pmi}.
 */
public final class RefusedException extends IOException {
    private static final long serialVersionUID = 1L;

    private final transient Report report;

    RefusedException(Report report) {
        super(report.name() + " was refused: "
                + report.findings().stream()
                        .filter(finding -> finding.severity() == Severity.ERROR)
                        .map(Finding::message)
                        .findFirst()
                        .orElse("it could not be checked completely"));
        this.report = report;
    }

    /** Returns the report, which shows why the document was refused. */
    public Report report() {
        return report;
    }
}
