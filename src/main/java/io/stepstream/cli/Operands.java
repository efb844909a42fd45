package io.stepstream.cli;

import io.stepstream.batch.Input;
import io.stepstream.batch.Inputs;
import io.stepstream.diagnostic.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The IN... of a command: files, folders, and "-" for standard input. */
final class Operands {
    static final Path STANDARD = Input.STANDARD.path();

    private Operands() {}

    /** Finds the inputs, and says on standard error which files in folders are not STEP. */
    static List<Input> find(List<Path> operands, Terminal terminal) throws IOException {
        List<Input> inputs = new ArrayList<>();
        for (Path operand : operands) {
            if (operand.equals(STANDARD)) {
                inputs.add(Input.STANDARD);
                continue;
            }
            Inputs found = Inputs.find(List.of(operand));
            inputs.addAll(found.files());
            for (Input skipped : found.skipped()) {
                terminal.err().println(Wording.printable(skipped.label() + ": skipped: not STEP"));
            }
        }
        if (inputs.isEmpty()) {
            throw new UsageException("there is no STEP file in " + operands.get(0));
        }
        return inputs;
    }
}
