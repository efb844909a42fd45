package io.stepstream.cli;

import io.stepstream.Check;
import io.stepstream.Report;
import io.stepstream.Stepstream;
import io.stepstream.internal.batch.BatchRunner;
import io.stepstream.internal.batch.BatchSummary;
import io.stepstream.internal.batch.FileResult;
import io.stepstream.internal.batch.InputFile;
import io.stepstream.internal.report.ReportText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "validate",
        header = "Checks documents against their EXPRESS schema.",
        description = {"The report goes to standard output. The exit status is 1 if any document has an error.", ""},
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  stepstream validate part.stp",
            "  stepstream validate part.stp --ignore datum.wr4 --warn 'general_datum_reference.*'",
            "  stepstream validate archive/ --report json | jq 'select(.valid | not).name'",
            "  stepstream validate house.ifc --schema IFC4.exp"
        })
final class ValidateCommand implements Callable<Integer> {
    enum ReportFormat {
        TEXT,
        JSON,
        XML
    }

    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "IN", description = "A file, a folder, or - for standard input.")
    private List<Path> operands = List.of();

    @Option(
            names = "--report",
            paramLabel = "FORMAT",
            description =
                    "text (the default); json, one object on a line for each input; or xml, one document for all.")
    private ReportFormat reportFormat = ReportFormat.TEXT;

    @Mixin
    private ReadOptions options = new ReadOptions();

    @Mixin
    HelpOption help = new HelpOption();

    ValidateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Stepstream stepstream = options.createStepstream(Check.RULES);
        List<InputFile> inputs = Operands.findInputs(operands, terminal);
        BatchSummary summary;
        try (XmlReportPrinter xml = new XmlReportPrinter(terminal.text());
                ProgressPrinter progress = ProgressPrinter.of(terminal, inputs.size(), result -> print(result, xml))) {
            summary = new BatchRunner(stepstream, terminal.in(), progress).validate(inputs);
        }
        return Math.max(ExitStatus.of(summary), summary.invalidCount() > 0 ? ExitStatus.REFUSED : ExitStatus.DONE);
    }

    private void print(FileResult result, XmlReportPrinter xml) {
        Report report = result.report();
        if (report == null) {
            terminal.printFailure(result);
        }
        if (reportFormat == ReportFormat.JSON) {
            terminal.text().println(result.toJson());
        } else if (reportFormat == ReportFormat.XML) {
            xml.print(result);
        } else if (report != null) {
            ReportText.printFullReport(report, terminal.text());
        }
        // Stops the run once standard output has failed, because the remaining reports would be lost.
        terminal.output().error().ifPresent(error -> {
            throw new UncheckedIOException(error);
        });
    }
}
