package io.stepstream.cli;

import io.stepstream.Check;
import io.stepstream.Compression;
import io.stepstream.Format;
import io.stepstream.Stepstream;
import io.stepstream.internal.base.io.FileNames;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.batch.BatchRunner;
import io.stepstream.internal.batch.BatchSummary;
import io.stepstream.internal.batch.ConversionPlan;
import io.stepstream.internal.batch.FileResult;
import io.stepstream.internal.batch.InputFile;
import io.stepstream.internal.batch.OutputEncoding;
import io.stepstream.internal.batch.ReportFile;
import io.stepstream.internal.report.ReportText;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        header = "Converts documents between Part 21, XML, JSON and JSON Lines.",
        description = {
            "The input's format is found from its content. A readable document is converted, and its findings go to"
                    + " standard error; an unreadable one leaves no output.",
            ""
        },
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  stepstream convert part.stp -o part.json",
            "  stepstream convert part.stp --to jsonl | jq -c 'select(.type == \"product\")'",
            "  stepstream convert archive/ -o converted/ --to xml --report-file report.jsonl"
        })
final class ConvertCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "IN", description = "A file, a folder, or - for standard input.")
    private List<Path> operands = List.of();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE|DIR",
            description = "Where to write; a folder for several inputs. By default, standard output.")
    private String output = "-";

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "p21, xml, json or jsonl. By default it follows from the output's ending, or is json.")
    private @Nullable Format to;

    @Option(
            names = "--compress",
            paramLabel = "KIND",
            description = "gzip or zip. By default it follows from the output's ending, as in part.json.gz.")
    private @Nullable Compression compress;

    @Option(names = "--force", description = "Also convert the files that an earlier run into this folder has done.")
    private boolean force;

    @Option(
            names = "--report-file",
            paramLabel = "FILE",
            description = "Write a line of JSON for each input: its report, its status and its output.")
    private @Nullable Path reportFile;

    @Mixin
    private ReadOptions options = new ReadOptions();

    @Mixin
    HelpOption help = new HelpOption();

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Stepstream stepstream = options.createStepstream(Check.STRUCTURE);
        List<InputFile> inputs = Operands.findInputs(operands, terminal);
        Path outputPath = FileNameArguments.toPath(output);
        boolean several = inputs.size() > 1 || Files.isDirectory(operands.get(0));
        OutputEncoding encoding = new OutputEncoding(to != null ? to : Format.JSON, compress);
        if (outputPath.equals(Operands.STANDARD_STREAM)) {
            if (inputs.size() > 1) {
                throw new UsageException("several inputs need a folder to go to; name it with -o");
            }
            return ExitStatus.of(
                    run(stepstream, 1, inputs, runner -> runner.convert(inputs.get(0), encoding, terminal.out())));
        }
        if (!several && !Files.isDirectory(outputPath) && !output.endsWith("/") && !output.endsWith(File.separator)) {
            OutputEncoding fileEncoding = encodingFor(inputs.get(0), outputPath);
            return ExitStatus.of(
                    run(stepstream, 1, inputs, runner -> runner.convert(inputs.get(0), fileEncoding, outputPath)));
        }
        if (!Files.isDirectory(outputPath)
                && (Files.exists(outputPath) || Format.ofFileName(output).isPresent())) {
            throw new UsageException("-o must name a folder for these inputs, but " + output + " is a file's name");
        }
        ConversionPlan plan = ConversionPlan.of(inputs, outputPath, encoding, reportFile);
        if (!several) {
            return ExitStatus.of(
                    run(stepstream, 1, inputs, runner -> runner.convert(inputs.get(0), encoding, plan.output(0))));
        }
        String optionsFingerprint = options.fingerprint();
        BatchSummary summary =
                run(stepstream, plan.size(), inputs, runner -> runner.convert(plan, optionsFingerprint, force));
        terminal.err().println(summary);
        return ExitStatus.of(summary);
    }

    private OutputEncoding encodingFor(InputFile input, Path file) throws IOException {
        if (input.isSameFile(file)) {
            throw new UsageException(output + " is the input, which is never overwritten");
        }
        if (reportFile != null && ReportFile.isSamePath(reportFile, file)) {
            throw new UsageException("-o and --report-file name the same file");
        }
        Compression byName = Compression.ofFileName(output).orElse(compress);
        if (compress != null && compress != byName) {
            throw new UsageException("the ending of " + output + " does not go with --compress " + compress);
        }
        Format format = to != null
                ? to
                : Format.ofFileName(output)
                        .orElseThrow(() -> new UsageException("the ending of " + output
                                + " names no format; add --to, or end it with / for a folder"));
        return new OutputEncoding(format, byName);
    }

    private BatchSummary run(Stepstream stepstream, int count, List<InputFile> inputs, BatchRunner.Job job)
            throws IOException {
        if (reportFile != null && ReportFile.wouldOverwrite(reportFile, inputs)) {
            throw new UsageException(FileNames.displayName(reportFile) + " is an input, which is never overwritten");
        }
        try (ProgressPrinter progress = ProgressPrinter.of(terminal, count, this::print)) {
            BatchRunner runner = new BatchRunner(stepstream, terminal.in(), progress);
            return reportFile == null ? job.run(runner) : ReportFile.write(reportFile, runner, job);
        }
    }

    private void print(FileResult result) {
        if (result.report() != null) {
            ReportText.printFindings(result.report(), terminal.err());
        }
        terminal.printFailure(result);
        if (result.status() == FileResult.Status.REFUSED) {
            terminal.err().println(Messages.printable(result.input().label()) + ": refused; nothing was written");
        }
        if (result.staleOutput() != null) {
            terminal.err()
                    .println(Messages.printable(FileNames.displayName(result.staleOutput()))
                            + ": is left from an earlier run");
        }
    }
}
