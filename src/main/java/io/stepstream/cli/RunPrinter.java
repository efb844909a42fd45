package io.stepstream.cli;

import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.batch.InputFile;
import io.stepstream.internal.pipeline.worker.Outcome;
import io.stepstream.internal.pipeline.worker.WorkerListener;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Prints the output of {@code run}: a line for each finished document or, with {@code --once}, a final table. */
final class RunPrinter implements WorkerListener {
    /** A longer cell shifts only its own row to the right, instead of widening the column for all rows. */
    private static final int MAX_COLUMN_WIDTH = 60;

    private record Row(String input, String status, String findings, String destination) {
        List<String> cells() {
            return List.of(Messages.printable(input), status, findings, Messages.printable(destination));
        }
    }

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean once;
    private final Path log;
    private final List<Row> rows = new ArrayList<>();
    private boolean started;

    RunPrinter(PrintWriter out, PrintWriter err, boolean once, Path log) {
        this.out = out;
        this.err = err;
        this.once = once;
        this.log = log;
    }

    @Override
    public synchronized void ready(String brokers, List<Path> inboxes, Optional<String> url) {
        started = true;
        printToErr("broker  " + brokers);
        if (!once) {
            inboxes.forEach(inbox -> printToErr("inbox   " + inbox));
        }
        url.ifPresent(address -> printToErr("page    " + address));
        printToErr("log     " + log);
        if (!once) {
            printToErr("Ready. Drop files into the inbox or use 'stepstream send'; Ctrl-C stops.");
        }
    }

    @Override
    public synchronized void finished(Outcome outcome) {
        if (outcome.rejectionReason() != null) {
            printToErr(outcome.rejectionReason().describe(outcome.name()));
        }
        String destination = outcome.destinations().isEmpty() ? "-" : String.join(", ", outcome.destinations());
        add(new Row(outcome.name(), outcome.status(), formatFindings(outcome), destination));
    }

    @Override
    public synchronized void notice(String message) {
        message.lines().forEach(line -> printToErr("stepstream: " + line));
    }

    synchronized void skipped(InputFile input) {
        add(new Row(input.name(), "skipped", "not STEP", "-"));
    }

    synchronized void printTable() {
        if (!once || !started) {
            return;
        }
        if (rows.isEmpty()) {
            printToErr("No input was published.");
            return;
        }
        List<List<String>> table = new ArrayList<>();
        table.add(new Row("INPUT", "STATUS", "FINDINGS", "WENT TO").cells());
        rows.stream().sorted(Comparator.comparing(Row::input)).map(Row::cells).forEach(table::add);
        int[] widths = new int[table.get(0).size() - 1];
        for (List<String> cells : table) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(
                        widths[column],
                        Math.min(MAX_COLUMN_WIDTH, cells.get(column).length()));
            }
        }
        table.forEach(cells -> out.println(formatRow(cells, widths)));
        out.println(formatTotals());
        out.flush();
    }

    private static String formatRow(List<String> cells, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < widths.length; column++) {
            String cell = cells.get(column);
            line.append(cell).append(" ".repeat(Math.max(0, widths[column] - cell.length()) + 2));
        }
        return line.append(cells.get(widths.length)).toString();
    }

    private String formatTotals() {
        Map<String, Long> byStatus =
                rows.stream().collect(Collectors.groupingBy(Row::status, TreeMap::new, Collectors.counting()));
        return byStatus.entrySet().stream()
                .map(status -> status.getValue() + " " + status.getKey().replace('_', ' '))
                .collect(Collectors.joining(", ", Messages.count(rows.size(), "input") + ": ", ""));
    }

    private static String formatFindings(Outcome outcome) {
        List<String> parts = new ArrayList<>();
        if (outcome.errors() > 0) {
            parts.add(Messages.count(outcome.errors(), "error"));
        }
        if (outcome.warnings() > 0) {
            parts.add(Messages.count(outcome.warnings(), "warning"));
        }
        if (outcome.ignored() > 0) {
            parts.add(outcome.ignored() + " ignored");
        }
        if (!outcome.complete() && outcome.rejectionReason() == null) {
            parts.add("not all checked");
        }
        return parts.isEmpty() ? "none" : String.join(", ", parts);
    }

    private void add(Row row) {
        if (once) {
            rows.add(row);
        } else {
            out.println(Messages.printable(
                    row.input() + ": " + row.status() + "; findings: " + row.findings() + "; to " + row.destination()));
            out.flush();
        }
    }

    private void printToErr(String line) {
        err.println(Messages.printable(line));
        err.flush();
    }
}
