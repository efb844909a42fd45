package io.stepstream.cli;

import io.stepstream.Check;
import io.stepstream.Document;
import io.stepstream.Format;
import io.stepstream.Report;
import io.stepstream.Stepstream;
import io.stepstream.batch.Input;
import io.stepstream.batch.Outputs;
import io.stepstream.diagnostic.Wording;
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
            "  stepstream convert archive/ -o converted/ --to xml"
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

    @Mixin
    private ReadOptions options = new ReadOptions();

    @Mixin
    HelpOption help = new HelpOption();

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Stepstream stepstream = options.stepstream(Check.STRUCTURE);
        List<Input> inputs = Operands.find(operands, terminal);
        Path target = Path.of(output);
        boolean several = inputs.size() > 1 || Files.isDirectory(operands.get(0));
        if (target.equals(Operands.STANDARD)) {
            if (inputs.size() > 1) {
                throw new UsageException("several inputs need a folder to go to; name it with -o");
            }
            return convert(stepstream, inputs.get(0), target, to != null ? to : Format.JSON);
        }
        if (!several && !Files.isDirectory(target) && !output.endsWith("/") && !output.endsWith(File.separator)) {
            return convert(stepstream, inputs.get(0), target, formatOf(inputs.get(0), target));
        }
        if (!Files.isDirectory(target)
                && (Files.exists(target) || Format.ofFileName(output).isPresent())) {
            throw new UsageException("-o must name a folder for these inputs, but " + output + " is a file's name");
        }
        Format format = to != null ? to : Format.JSON;
        List<Path> outputs = Outputs.of(inputs, target, format.ending());
        int status = ExitStatus.DONE;
        for (int i = 0; i < inputs.size(); i++) {
            status = Math.max(status, convert(stepstream, inputs.get(i), outputs.get(i), format));
        }
        return status;
    }

    private Format formatOf(Input input, Path target) throws IOException {
        if (Files.isRegularFile(target) && Files.exists(input.path()) && Files.isSameFile(input.path(), target)) {
            throw new UsageException(output + " is the input, which is never overwritten");
        }
        return to != null
                ? to
                : Format.ofFileName(output)
                        .orElseThrow(() -> new UsageException("the ending of " + output
                                + " names no format; add --to, or end it with / for a folder"));
    }

    private int convert(Stepstream stepstream, Input input, Path target, Format format) throws IOException {
        try (Document document = Operands.open(input, stepstream, terminal)) {
            Report report = document.report();
            ReportText.findings(report, terminal.err());
            if (report.refused()) {
                terminal.err().println(Wording.printable(report.name()) + ": refused; nothing was written");
                return ExitStatus.REFUSED;
            }
            if (target.equals(Operands.STANDARD)) {
                document.write(format, terminal.out());
            } else {
                document.write(format, target);
            }
            return ExitStatus.DONE;
        }
    }
}
