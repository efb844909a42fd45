package io.stepstream.cli;

import io.stepstream.Report;
import io.stepstream.batch.Result;
import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.NotEvaluated;
import io.stepstream.diagnostic.Wording;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Map;

/** A report as a compiler would print it. */
final class ReportText {
    private ReportText() {}

    /** Prints the findings, how many were left out, and what could not be checked. */
    static void findings(Report report, PrintWriter out) {
        String name = Wording.printable(report.name());
        Map<String, Long> listed = new HashMap<>();
        for (Finding finding : report.findings()) {
            out.println(finding.describe(report.name()));
            listed.put(finding.code(), listed.getOrDefault(finding.code(), 0L) + 1);
        }
        for (Map.Entry<String, Long> count : report.counts().entrySet()) {
            long more = count.getValue() - listed.getOrDefault(count.getKey(), 0L);
            if (more > 0) {
                out.println(name + ": " + more + " more of [" + count.getKey() + "]; --all-findings lists them");
            }
        }
        for (NotEvaluated entry : report.notEvaluated()) {
            if (!entry.code().equals("document.unreadable")) {
                String times = entry.count() > 1 ? " (" + entry.count() + ")" : "";
                out.println(name + ": not checked: " + Wording.printable(entry.reason()) + times + " [" + entry.code()
                        + "]");
            }
        }
    }

    /** Prints why a file could not be read or its result not be written. */
    static void failure(Result result, PrintWriter out) {
        if (result.fault() != null) {
            out.println(result.fault().describe(result.input().label()));
        }
    }

    /** Prints the verdict, which never says valid without saying whether the check was complete. */
    static void verdict(Report report, PrintWriter out) {
        String verdict = (report.valid() ? "valid" : "invalid") + (report.complete() ? ", complete" : ", incomplete");
        out.println(Wording.printable(report.name()) + ": " + verdict + ": "
                + Wording.count(report.errors(), "error") + " and " + Wording.count(report.warnings(), "warning")
                + " in " + Wording.count(report.instances(), "instance"));
        if (report.dictionary().isPresent()) {
            out.println("  checked " + report.check() + " with "
                    + report.dictionary().get()
                    + (report.subset() ? ", the built-in subset of the file's schema and its rules" : ""));
        }
    }
}
