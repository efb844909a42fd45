package io.stepstream;

import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Severity;
import java.io.IOException;

/** Thrown where a method has no report to return and the document is refused. */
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

    /** Returns what reading and checking found. */
    public Report report() {
        return report;
    }
}
