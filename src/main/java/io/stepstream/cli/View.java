package io.stepstream.cli;

import io.stepstream.Document;
import io.stepstream.Stepstream;
import io.stepstream.batch.Input;
import io.stepstream.diagnostic.Wording;
import io.stepstream.model.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands share that show something of one document: its input, its findings and its output. */
final class View {
    interface Rendering {
        WholeFile.Content of(Document document) throws IOException;
    }

    @Parameters(paramLabel = "IN", description = "A file, or - for standard input.")
    private Path operand = Operands.STANDARD;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file, not to standard output. Its ending gives the format.")
    private Path output = Operands.STANDARD;

    /** The ending of the output's name in lower case, without the dot; empty for standard output. */
    String ending() {
        String name = String.valueOf(output.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** Returns the exit status. */
    int show(Stepstream stepstream, Terminal terminal, Rendering rendering) throws IOException {
        List<Input> inputs = Operands.find(List.of(operand), terminal);
        if (inputs.size() > 1) {
            throw new UsageException(operand + " holds " + inputs.size() + " STEP files; name one of them");
        }
        Input input = inputs.get(0);
        boolean toFile = !output.equals(Operands.STANDARD);
        if (toFile && Files.isDirectory(output)) {
            throw new UsageException("-o must name a file, but " + output + " is a folder");
        }
        if (toFile && Files.isRegularFile(output) && Files.exists(input.path()) && Files.isSameFile(input.path(), output)) {
            throw new UsageException(output + " is the input, which is never overwritten");
        }
        try (Document document = input.open(stepstream, terminal.in())) {
            ReportText.findings(document.report(), terminal.err());
            if (document.report().refused()) {
                terminal.err().println(Wording.printable(input.label()) + ": refused; nothing was written");
                return ExitStatus.REFUSED;
            }
            WholeFile.Content content = rendering.of(document);
            if (toFile) {
                WholeFile.write(output, content);
            } else {
                content.writeTo(terminal.out());
            }
            return ExitStatus.DONE;
        }
    }
}
