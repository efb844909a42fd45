package io.stepstream.cli;

import io.stepstream.ReleasedRecord;
import io.stepstream.internal.view.Views;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class ReleasedFlagsTest {
    @Test
    void commandsAndTheirOptionsStay() throws IOException {
        List<String> flags = new ArrayList<>();
        collect(Main.buildCommandLine(Terminal.ofProcess(), Views.ALL, ""), flags);
        ReleasedRecord.assertKept("flags.txt", flags);
    }

    private static void collect(CommandLine line, List<String> flags) {
        CommandSpec command = line.getCommandSpec();
        flags.add(command.qualifiedName());
        command.positionalParameters()
                .forEach(operand ->
                        flags.add(command.qualifiedName() + " " + operand.paramLabel() + " " + operand.arity()));
        command.options()
                .forEach(option -> List.of(option.names())
                        .forEach(name -> flags.add(command.qualifiedName() + " " + name
                                + (option.arity().max() > 0 ? " VALUE" : "")
                                + (option.required() ? " required" : ""))));
        for (Map.Entry<String, CommandLine> below : line.getSubcommands().entrySet()) {
            collect(below.getValue(), flags);
        }
    }
}
