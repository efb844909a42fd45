package io.stepstream.internal.report;

import io.stepstream.Report;
import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Ignored;
import io.stepstream.diagnostic.NotEvaluated;
import io.stepstream.diagnostic.Severity;
import io.stepstream.internal.base.text.Messages;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Prints a report as text, in the style of a compiler's messages. */
public final class ReportText {
    private record Group(String code, long count, List<Finding> listed) {
        long unlisted() {
            return count - listed.size();
        }

        Severity highestSeverity() {
            return listed.stream()
                    .map(Finding::severity)
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
        }
    }

    private ReportText() {}

    /** Prints the findings in the order of the input, how many were left out, and what could not be checked. */
    public static void printFindings(Report report, PrintWriter out) {
        for (Finding finding : report.findings()) {
            out.println(finding.describe(report.name()));
        }
        for (Group group : groupByCode(report)) {
            if (group.unlisted() > 0) {
                out.println(Messages.printable(report.name()) + ": " + group.unlisted() + " more of [" + group.code()
                        + "]; --all-findings lists them");
            }
        }
        printOmissions(report, out);
    }

    /** Prints the findings grouped by code, then what could not be checked, and then the verdict. */
    public static void printFullReport(Report report, PrintWriter out) {
        for (Group group : groupByCode(report)) {
            out.println(group.code() + ": " + Messages.count(group.count(), "finding"));
            for (Finding finding : group.listed()) {
                out.println(finding.describe(report.name()));
            }
            if (group.unlisted() > 0) {
                out.println("  and " + group.unlisted() + " more; --all-findings lists them");
            }
            out.println();
        }
        printOmissions(report, out);
        printVerdict(report, out);
    }

    /** Groups the findings by code, the most severe first, and otherwise in the order of their first findings. */
    private static List<Group> groupByCode(Report report) {
        Map<String, Group> byCode = new LinkedHashMap<>();
        for (Finding finding : report.findings()) {
            byCode.computeIfAbsent(
                            finding.code(),
                            code -> new Group(code, report.counts().getOrDefault(code, 0L), new ArrayList<>()))
                    .listed()
                    .add(finding);
        }
        List<Group> groups = new ArrayList<>(byCode.values());
        groups.sort(Comparator.comparing(Group::highestSeverity));
        return groups;
    }

    private static void printOmissions(Report report, PrintWriter out) {
        String name = Messages.printable(report.name());
        for (NotEvaluated entry : report.notEvaluated()) {
            if (!entry.code().equals("document.unreadable")) {
                String times = entry.count() > 1 ? " (" + entry.count() + ")" : "";
                out.println(name + ": not checked: " + Messages.printable(entry.reason()) + times + " [" + entry.code()
                        + "]");
            }
        }
        for (Ignored entry : report.ignored()) {
            List<String> parts = new ArrayList<>();
            if (entry.findings() > 0) {
                parts.add(Messages.count(entry.findings(), "finding"));
            }
            if (entry.notEvaluated() > 0) {
                parts.add(entry.notEvaluated() + " not checked");
            }
            out.println(name + ": ignored: " + String.join(", ", parts) + " [" + entry.code() + "]");
        }
    }

    /** Prints the verdict, which never says valid without saying whether the check was complete. */
    private static void printVerdict(Report report, PrintWriter out) {
        String verdict = (report.valid() ? "valid" : "invalid") + (report.complete() ? ", complete" : ", incomplete");
        out.println(Messages.printable(report.name()) + ": " + verdict + ": "
                + Messages.count(report.errors(), "error") + " and " + Messages.count(report.warnings(), "warning")
                + " in " + Messages.count(report.instances(), "instance"));
        if (report.dictionary().isPresent()) {
            out.println("  checked " + report.check() + " with "
                    + report.dictionary().get()
                    + (report.subset() ? ", the built-in subset of the file's schema and its rules" : ""));
        }
    }
}
