package io.stepstream.cli;

import io.stepstream.Check;
import io.stepstream.internal.base.io.FileNames;
import io.stepstream.internal.batch.InputFile;
import io.stepstream.internal.batch.ViewExport;
import io.stepstream.internal.view.spi.OptionValues;
import io.stepstream.internal.view.spi.OutputFormat;
import io.stepstream.internal.view.spi.OutputFormats;
import io.stepstream.internal.view.spi.View;
import io.stepstream.internal.view.spi.ViewOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command of a view, such as {@code stepstream pmi}. The view supplies its help, formats and own options. */
@Command(sortOptions = false)
final class ViewCommand<T> implements Callable<Integer> {
    private final View<T> view;
    private final List<View<?>> allViews;
    private final Terminal terminal;
    private final ReadOptions readOptions = new ReadOptions();
    private final CommandSpec spec;

    @Parameters(paramLabel = "IN", description = "A file, a folder, or - for standard input.")
    private Path operand = Operands.STANDARD_STREAM;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE|DIR",
            description = "Where to write; a folder for several inputs. By default, standard output.")
    private String output = "-";

    ViewCommand(View<T> view, List<View<?>> allViews, Terminal terminal) {
        this.view = view;
        this.allViews = allViews;
        this.terminal = terminal;
        spec = CommandSpec.forAnnotatedObject(this).name(view.name());
        spec.addOption(optionSpec(formatOption()));
        view.options().forEach(option -> spec.addOption(optionSpec(option)));
        spec.addMixin("reading", CommandSpec.forAnnotatedObject(readOptions));
        spec.addMixin("help", CommandSpec.forAnnotatedObject(new HelpOption()));
        setHelpTexts(view, spec.usageMessage());
    }

    CommandSpec spec() {
        return spec;
    }

    @Override
    public Integer call() throws IOException {
        OutputFormat<T> format = chooseFormat();
        ViewExport<T> export = new ViewExport<>(
                readOptions.createStepstream(Check.STRUCTURE),
                view,
                format,
                new OptionValues(view.options(), option -> valueOf(option.name())),
                terminal.in(),
                terminal.out(),
                terminal.err());
        List<InputFile> inputs =
                ViewExport.withoutEarlierResults(Operands.findInputs(List.of(operand), terminal), allViews);
        if (writesToStandardOutput() && inputs.size() > 1 && !format.isConcatenable()) {
            throw new UsageException("several inputs need a folder to go to; name it with -o");
        }
        Path target = FileNameArguments.toPath(output);
        boolean toFolder = !writesToStandardOutput() && writesToFolder();
        int status = ExitStatus.DONE;
        for (InputFile input : inputs) {
            Path file = toFolder ? export.outputIn(target, input) : writesToStandardOutput() ? null : target;
            if (file != null && input.isSameFile(file)) {
                throw new UsageException(FileNames.displayName(file) + " is the input, which is never overwritten");
            }
            status = Math.max(status, ExitStatus.of(export.export(input, file)));
        }
        return status;
    }

    private ViewOption<String> formatOption() {
        List<OutputFormat<T>> formats = view.formats();
        return new ViewOption<>(
                "to",
                "FORMAT",
                OutputFormats.describe(formats) + ". By default it follows from the output's ending, or is "
                        + formats.get(0).name() + ".",
                String.class,
                OutputFormats.names(formats),
                name -> OutputFormats.forName(formats, name).name());
    }

    private static OptionSpec optionSpec(ViewOption<?> option) {
        return OptionSpec.builder("--" + option.name())
                .paramLabel(option.label())
                .description(escapePercent(option.description()))
                .arity(option.isFlag() ? "0" : "1")
                .type(option.type())
                .completionCandidates(option.choices())
                .converters(Main.converter(option.parser()))
                .build();
    }

    private static void setHelpTexts(View<?> view, UsageMessageSpec usage) {
        usage.header(escapePercent(view.summary()));
        usage.description(Stream.concat(view.description().stream(), Stream.of(""))
                .map(ViewCommand::escapePercent)
                .toArray(String[]::new));
        if (!view.examples().isEmpty()) {
            usage.footerHeading("%nExamples:%n");
            usage.footer(view.examples().stream()
                    .map(line -> "  " + escapePercent(line))
                    .toArray(String[]::new));
        }
    }

    /** Picocli reads help texts as format strings. */
    private static String escapePercent(String text) {
        return text.replace("%", "%%");
    }

    private Optional<Object> valueOf(String option) {
        return Optional.ofNullable(spec.findOption("--" + option).getValue());
    }

    /** Returns the format of --to, or else that of the output's ending, or else the view's first. */
    private OutputFormat<T> chooseFormat() {
        Optional<Object> named = valueOf("to");
        if (named.isPresent()) {
            return OutputFormats.forName(view.formats(), named.get().toString());
        }
        if (writesToStandardOutput() || writesToFolder()) {
            return view.formats().get(0);
        }
        return OutputFormats.forFileName(
                        view.formats(),
                        String.valueOf(FileNameArguments.toPath(output).getFileName()))
                .orElseThrow(() -> new UsageException(
                        "the ending of " + output + " names no format; add --to, or end it with / for a folder"));
    }

    private boolean writesToStandardOutput() {
        return FileNameArguments.toPath(output).equals(Operands.STANDARD_STREAM);
    }

    private boolean writesToFolder() {
        Path target = FileNameArguments.toPath(output);
        if (Files.isDirectory(target) || output.endsWith("/") || output.endsWith(File.separator)) {
            return true;
        }
        boolean inputIsFolder = !operand.equals(Operands.STANDARD_STREAM) && Files.isDirectory(operand);
        if (inputIsFolder && (Files.exists(target) || looksLikeAFileName())) {
            throw new UsageException("-o must name a folder for these inputs, but " + output + " is a file's name");
        }
        return inputIsFolder;
    }

    private boolean looksLikeAFileName() {
        return allViews.stream()
                .anyMatch(
                        any -> OutputFormats.forFileName(any.formats(), output).isPresent());
    }
}
