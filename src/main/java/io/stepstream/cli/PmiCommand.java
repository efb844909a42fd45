package io.stepstream.cli;

import io.stepstream.Check;
import io.stepstream.Document;
import io.stepstream.PmiFormat;
import io.stepstream.Stepstream;
import io.stepstream.batch.FileNames;
import io.stepstream.batch.Input;
import io.stepstream.diagnostic.Wording;
import io.stepstream.pmi.LengthUnit;
import io.stepstream.pmi.Pmi;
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
        name = "pmi",
        header = "Lists dimensions, tolerances, datums and edge shapes.",
        description = {"Findings go to standard error. PMI that was not understood is listed as unmapped.", ""},
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  stepstream pmi part.stp",
            "  stepstream pmi part.stp -o plan.csv --units mm",
            "  stepstream pmi part.stp --to json | jq -r '.tolerances[].text'",
            "  stepstream pmi archive/ -o pages/ --to html"
        })
final class PmiCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "IN", description = "A file, a folder, or - for standard input.")
    private Path operand = Operands.STANDARD;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE|DIR",
            description = "Where to write; a folder for several inputs. By default, standard output.")
    private String output = "-";

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "text, json, xml, csv, html or arm. By default it follows from the output's ending, or is text.")
    private @Nullable PmiFormat to;

    @Option(
            names = "--units",
            paramLabel = "UNIT",
            description = "mm or in, for all lengths. By default each keeps the unit that the file gives it.")
    private @Nullable LengthUnit units;

    @Mixin
    private ReadOptions options = new ReadOptions();

    @Mixin
    HelpOption help = new HelpOption();

    PmiCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Stepstream stepstream = options.stepstream(Check.STRUCTURE);
        List<Input> inputs = Operands.find(List.of(operand), terminal);
        Path place = Arguments.path(output);
        boolean standard = place.equals(Operands.STANDARD);
        boolean folder = !standard && isFolder(place);
        PmiFormat format = to != null ? to : (standard || folder ? PmiFormat.TEXT : formatOfEnding());
        if (standard && inputs.size() > 1 && format != PmiFormat.TEXT && format != PmiFormat.JSON) {
            throw new UsageException("several inputs need a folder to go to; name it with -o");
        }
        int status = ExitStatus.DONE;
        for (Input input : inputs) {
            if (input.found() && isResult(input)) {
                continue;
            }
            Path file = folder ? place.resolve(FileNames.path(nameOfResult(input, format))) : place;
            status = Math.max(status, extract(stepstream, input, format, standard ? null : file));
        }
        return status;
    }

    private boolean isFolder(Path place) {
        if (Files.isDirectory(place) || output.endsWith("/") || output.endsWith(File.separator)) {
            return true;
        }
        boolean needed = !operand.equals(Operands.STANDARD) && Files.isDirectory(operand);
        if (needed && (Files.exists(place) || PmiFormat.ofFileName(output).isPresent())) {
            throw new UsageException("-o must name a folder for these inputs, but " + output + " is a file's name");
        }
        return needed;
    }

    private PmiFormat formatOfEnding() {
        return PmiFormat.ofFileName(output)
                .orElseThrow(() -> new UsageException(
                        "the ending of " + output + " names no format; add --to, or end it with / for a folder"));
    }

    /** The input's whole name is kept, so that no two inputs have one result. */
    private static String nameOfResult(Input input, PmiFormat format) {
        return FileNames.exact(input.relative()) + ".pmi" + format.ending();
    }

    /** Whether an earlier run wrote it beside its input. */
    private static boolean isResult(Input input) {
        String name = FileNames.exact(input.path());
        for (PmiFormat format : PmiFormat.values()) {
            String ending = ".pmi" + format.ending();
            if (name.endsWith(ending)) {
                return Files.isRegularFile(FileNames.path(name.substring(0, name.length() - ending.length())));
            }
        }
        return false;
    }

    private int extract(Stepstream stepstream, Input input, PmiFormat format, @Nullable Path file) throws IOException {
        if (file != null
                && Files.isRegularFile(file)
                && Files.exists(input.path())
                && Files.isSameFile(input.path(), file)) {
            throw new UsageException(FileNames.shown(file) + " is the input, which is never overwritten");
        }
        Pmi pmi;
        try (Document document = input.open(stepstream, terminal.in())) {
            ReportText.findings(document.report(), terminal.err());
            if (document.report().refused()) {
                say(input, "refused; nothing was written");
                return ExitStatus.REFUSED;
            }
            pmi = units == null ? document.pmi() : document.pmi(units);
        } catch (IOException e) {
            if (!input.found()) {
                throw e;
            }
            say(input, "cannot be read: " + Wording.cause(e));
            return ExitStatus.FAILURE;
        }
        if (file != null || format != PmiFormat.TEXT) {
            warn(input, pmi);
        }
        List<String> leftOut = file == null ? format.write(pmi, terminal.out()) : format.write(pmi, file);
        leftOut.forEach(warning -> say(input, "warning: " + warning));
        return ExitStatus.DONE;
    }

    /** Whoever does not read the output itself must still learn that it is not the whole. */
    private void warn(Input input, Pmi pmi) {
        pmi.warnings().forEach(warning -> say(input, "warning: " + warning));
        pmi.unmapped()
                .forEach(entry ->
                        say(input, "warning: #" + entry.id() + " " + entry.type() + " is unmapped: " + entry.reason()));
    }

    private void say(Input input, String message) {
        terminal.err().println(Wording.printable(input.label() + ": " + message));
    }
}
