package io.stepstream.cli;

import io.stepstream.Check;
import io.stepstream.PmiFormat;
import io.stepstream.pmi.LengthUnit;
import io.stepstream.pmi.Pmi;
import io.stepstream.pmi.Unmapped;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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

    @Mixin
    private View view;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description =
                    "text, json, xml, csv, html or arm. By default it follows from the output's ending, or is text.")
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
        view = new View(terminal, "pmi");
    }

    @Override
    public Integer call() throws IOException {
        PmiFormat format = to != null ? to : view.format(PmiFormat.TEXT, PmiFormat::ofFileName);
        return view.show(options.stepstream(Check.STRUCTURE), format.ending(), document -> {
            Pmi pmi = units == null ? document.pmi() : document.pmi(units);
            return file -> write(pmi, format, file);
        });
    }

    /** Whoever does not read the table itself must still learn that it is not the whole. */
    private List<String> write(Pmi pmi, PmiFormat format, @Nullable Path file) throws IOException {
        List<String> warnings = new ArrayList<>();
        if (file != null || format != PmiFormat.TEXT) {
            warnings.addAll(pmi.warnings());
            for (Unmapped entry : pmi.unmapped()) {
                warnings.add("#" + entry.id() + " " + entry.type() + " is unmapped: " + entry.reason());
            }
        }
        warnings.addAll(file == null ? format.write(pmi, terminal.out()) : format.write(pmi, file));
        return warnings;
    }
}
