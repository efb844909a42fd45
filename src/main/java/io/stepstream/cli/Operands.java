package io.stepstream.cli;

import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.batch.InputFile;
import io.stepstream.internal.batch.InputFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Resolves the IN arguments of a command: files, folders, and "-" for standard input. */
final class Operands {
    /** The path "-", which means standard input as an input and standard output as an output. */
    static final Path STANDARD_STREAM = InputFile.STANDARD_INPUT.path();

    private Operands() {}

    /** Finds the inputs, and lists on standard error the files in folders that are skipped as not STEP. */
    static List<InputFile> findInputs(List<Path> operands, Terminal terminal) throws IOException {
        List<InputFile> inputs = new ArrayList<>();
        for (Path operand : operands) {
            if (operand.equals(STANDARD_STREAM)) {
                inputs.add(InputFile.STANDARD_INPUT);
                continue;
            }
            InputFiles found = InputFiles.find(List.of(operand));
            inputs.addAll(found.files());
            for (InputFile skipped : found.skipped()) {
                terminal.err().println(Messages.printable(skipped.label() + ": skipped: not STEP"));
            }
        }
        if (inputs.isEmpty()) {
            throw new UsageException("there is no STEP file in " + operands.get(0));
        }
        return inputs;
    }
}
