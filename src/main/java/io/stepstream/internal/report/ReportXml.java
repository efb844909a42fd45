package io.stepstream.internal.report;

import io.stepstream.Report;

/** Formats a report as XML. */
public final class ReportXml {
    private ReportXml() {}

    public static String format(Report report) {
        ReportElement element = new ReportElement();
        element.name = report.name();
        element.schema = report.schema().orElse(null);
        element.dictionary = report.dictionary().orElse(null);
        element.subset = report.subset();
        element.check = report.check().toString();
        element.instances = report.instances();
        element.valid = report.valid();
        element.complete = report.complete();
        element.errors = report.errors();
        element.warnings = report.warnings();
        report.counts().forEach(element::addCount);
        report.findings().forEach(element::addFinding);
        report.notEvaluated().forEach(element::addNotEvaluated);
        report.ignored().forEach(element::addIgnored);
        return element.toXml();
    }
}
