package io.stepstream;

import io.stepstream.internal.store.instance.ValueSyntax;
import io.stepstream.internal.view.pmi.PmiView;
import io.stepstream.internal.view.spi.OutputFormat;
import io.stepstream.internal.view.spi.OutputFormats;
import io.stepstream.pmi.Pmi;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The ways to write a document's PMI.
 *
 * <pre>{@code
 * PmiFormat.CSV.write(Stepstream.create().pmi(Path.of("bracket.stp")), Path.of("plan.csv"));
 * }</pre>
 */
public enum PmiFormat {
    /** Tables for a terminal. */
    TEXT,
    /** One object, which json-schema/pmi.schema.json describes. */
    JSON,
    /** One element, which xsd/pmi.xsd describes. */
    XML,
    /** A numbered inspection plan for a spreadsheet. */
    CSV,
    /** One page that needs no other file. */
    HTML,
    /** The dimensions and edge shapes as a population of the ARM of modules 1050 and 1673, in Part 21. */
    ARM;

    /**
     * Returns the format of this name, in any letter case.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static PmiFormat parse(String name) {
        for (PmiFormat format : values()) {
            if (format.toString().equalsIgnoreCase(name)) {
                return format;
            }
        }
        throw new IllegalArgumentException("'" + name + "' is no format; expected "
                + OutputFormats.describe(
                        Stream.of(values()).map(PmiFormat::output).toList()));
    }

    /** Returns the format that a name such as {@code plan.csv} or {@code a.json.gz} suggests. */
    public static Optional<PmiFormat> ofFileName(String fileName) {
        return Stream.of(values())
                .filter(format -> format.output().matchesFileName(fileName))
                .findFirst();
    }

    /** As {@link #write(Pmi, OutputStream)}, to a file that gets its name only when whole, packed if that says so. */
    public List<String> write(Pmi pmi, Path file) throws IOException {
        return output().writeFile(pmi, file);
    }

    /**
     * Writes PMI to a stream, which is flushed and left open.
     *
     * @return a warning for each thing that had to be left out, which happens only in {@link #ARM}
     */
    public List<String> write(Pmi pmi, OutputStream out) throws IOException {
        List<String> warnings = output().write(pmi, out);
        out.flush();
        return warnings;
    }

    /** Returns the usual ending of a file's name, with its dot. */
    public String ending() {
        return output().ending();
    }

    /** Returns the name that {@code --to} takes. */
    @Override
    public String toString() {
        return ValueSyntax.lowerCase(name());
    }

    private OutputFormat<Pmi> output() {
        return OutputFormats.forName(PmiView.FORMATS, toString());
    }
}
