package io.stepstream.cli;

import io.stepstream.Document;
import io.stepstream.PmiFormat;
import io.stepstream.Stepstream;
import io.stepstream.internal.base.io.FileNames;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.batch.InputFile;
import io.stepstream.internal.report.ReportText;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands share that show something of each document: their inputs, findings and outputs. */
final class View {
    /** As {@code a.stp.pmi.csv}. The input's whole name is kept, so that no two inputs have one result. */
    private static final Pattern RESULT = Pattern.compile("(.+)\\.(?:pmi|products)\\.[a-z]+", Pattern.DOTALL);

    /** Several documents in these can follow each other in one stream. */
    private static final Set<String> JOINABLE = Set.of(".txt", ".json");

    /** Takes all that it needs from a document, which is closed before the result is written. */
    interface Rendering {
        Result of(Document document) throws IOException;
    }

    interface Result {
        /** Writes to a file, or to standard output if it is null, and returns the warnings for standard error. */
        List<String> writeTo(@Nullable Path file) throws IOException;
    }

    private final Terminal terminal;
    private final String command;

    @Parameters(paramLabel = "IN", description = "A file, a folder, or - for standard input.")
    private Path operand = Operands.STANDARD;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE|DIR",
            description = "Where to write; a folder for several inputs. By default, standard output.")
    private String output = "-";

    View(Terminal terminal, String command) {
        this.terminal = terminal;
        this.command = command;
    }

    /** The format that the output's name gives, or {@code plain} for standard output and folders. */
    <F> F format(F plain, Function<String, Optional<F>> ofFileName) {
        if (isStandard() || isFolder()) {
            return plain;
        }
        return ofFileName
                .apply(String.valueOf(FileNameArguments.path(output).getFileName()))
                .orElseThrow(() -> new UsageException(
                        "the ending of " + output + " names no format; add --to, or end it with / for a folder"));
    }

    /** Returns the exit status. The ending, with its dot, is that of the chosen format. */
    int show(Stepstream stepstream, String ending, Rendering rendering) throws IOException {
        List<InputFile> inputs = Operands.find(List.of(operand), terminal).stream()
                .filter(input -> !(input.found() && isResult(input)))
                .toList();
        if (isStandard() && inputs.size() > 1 && !JOINABLE.contains(ending)) {
            throw new UsageException("several inputs need a folder to go to; name it with -o");
        }
        Path place = FileNameArguments.path(output);
        boolean folder = !isStandard() && isFolder();
        int status = ExitStatus.DONE;
        for (InputFile input : inputs) {
            Path file = folder
                    ? place.resolve(FileNames.path(FileNames.exact(input.relative()) + "." + command + ending))
                    : place;
            status = Math.max(status, show(stepstream, input, rendering, isStandard() ? null : file));
        }
        return status;
    }

    private int show(Stepstream stepstream, InputFile input, Rendering rendering, @Nullable Path file)
            throws IOException {
        if (file != null
                && Files.isRegularFile(file)
                && Files.exists(input.path())
                && Files.isSameFile(input.path(), file)) {
            throw new UsageException(FileNames.shown(file) + " is the input, which is never overwritten");
        }
        Result result;
        try (Document document = input.open(stepstream, terminal.in())) {
            ReportText.findings(document.report(), terminal.err());
            if (document.report().refused()) {
                say(input, "refused; nothing was written");
                return ExitStatus.REFUSED;
            }
            result = rendering.of(document);
        } catch (IOException e) {
            if (!input.found()) {
                throw e;
            }
            say(input, "cannot be read: " + Messages.cause(e));
            return ExitStatus.FAILURE;
        }
        result.writeTo(file).forEach(warning -> say(input, "warning: " + warning));
        return ExitStatus.DONE;
    }

    private boolean isStandard() {
        return FileNameArguments.path(output).equals(Operands.STANDARD);
    }

    private boolean isFolder() {
        Path place = FileNameArguments.path(output);
        if (Files.isDirectory(place) || output.endsWith("/") || output.endsWith(File.separator)) {
            return true;
        }
        boolean needed = !operand.equals(Operands.STANDARD) && Files.isDirectory(operand);
        if (needed && (Files.exists(place) || PmiFormat.ofFileName(output).isPresent())) {
            throw new UsageException("-o must name a folder for these inputs, but " + output + " is a file's name");
        }
        return needed;
    }

    /** Whether an earlier run wrote it beside its input. */
    private static boolean isResult(InputFile input) {
        Matcher name = RESULT.matcher(FileNames.exact(input.path()));
        return name.matches() && Files.isRegularFile(FileNames.path(name.group(1)));
    }

    private void say(InputFile input, String message) {
        terminal.err().println(Messages.printable(input.label() + ": " + message));
    }
}
