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
 * The output formats for a document's PMI (product and manufacturing information).
 *
 * <pre>{@code
 * PmiFormat.CSV.write(Stepstream.create().pmi(Path.of("bracket.stp")), Path.of("plan.csv"));
 * }</pre>
 */
public enum PmiFormat {
    /** Plain-text tables for a terminal. */
    TEXT,
    /** One JSON object, which json-schema/pmi.schema.json describes. */
    JSON,
    /** One XML element, which xsd/pmi.xsd describes. */
    XML,
    /** A numbered inspection plan for a spreadsheet. */
    CSV,
    /** One self-contained HTML page. */
    HTML,
    /**
     * The dimensions and edge shapes as a Part 21 file. Its instances follow the ARM (application reference model, the
     * schema in engineering terms) of the modules ISO 10303-1050 and 10303-1673.
     */
    ARM;

    /**
     * Returns the format with this name, ignoring case.
     *
     * @throws IllegalArgumentException if no format has this name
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

    /**
     * Returns the format that a file name such as {@code plan.csv} or {@code a.json.gz} stands for, or empty if the
     * ending is unknown.
     */
    public static Optional<PmiFormat> ofFileName(String fileName) {
        return Stream.of(values())
                .filter(format -> format.output().matchesFileName(fileName))
                .findFirst();
    }

    /**
     * Writes PMI to a file, compressed if the name has an ending such as {@code .gz} or {@code .zip}. The file appears,
     * or replaces an existing one, only when it is complete.
     *
     * @return the same warnings as {@link #write(Pmi, OutputStream)}
     */
    public List<String> write(Pmi pmi, Path file) throws IOException {
        return output().writeFile(pmi, file);
    }

    /**
     * Writes PMI to a stream, which is flushed and left open.
     *
     * @return a warning for each item that this format cannot hold; only {@link #ARM} has such warnings
     */
    public List<String> write(Pmi pmi, OutputStream out) throws IOException {
        List<String> warnings = output().write(pmi, out);
        out.flush();
        return warnings;
    }

    /** Returns the default file name ending, including the dot. */
    public String ending() {
        return output().ending();
    }

    /** Returns the lower-case name, as the option {@code --to} takes it. */
    @Override
    public String toString() {
        return ValueSyntax.lowerCase(name());
    }

    private OutputFormat<Pmi> output() {
        return OutputFormats.forName(PmiView.FORMATS, toString());
    }
}
