package io.stepstream;

import io.stepstream.model.Spelling;
import io.stepstream.model.WholeFile;
import io.stepstream.pmi.Pmi;
import io.stepstream.pmi.output.InspectionPlan;
import io.stepstream.pmi.output.PmiJson;
import io.stepstream.pmi.output.PmiPage;
import io.stepstream.pmi.output.PmiTable;
import io.stepstream.pmi.output.PmiXml;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The ways to write a document's PMI.
 *
 * <pre>{@code
 * PmiFormat.CSV.write(Stepstream.create().pmi(Path.of("bracket.stp")), Path.of("plan.csv"));
 * }</pre>
 */
public enum PmiFormat {
    /** Tables for a terminal. */
    TEXT(".txt"),
    /** One object, which json-schema/pmi.schema.json describes. */
    JSON(".json"),
    /** One element, which xsd/pmi.xsd describes. */
    XML(".xml"),
    /** A numbered inspection plan for a spreadsheet. */
    CSV(".csv"),
    /** One page that needs no other file. */
    HTML(".html");

    private final String ending;

    PmiFormat(String ending) {
        this.ending = ending;
    }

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
        throw new IllegalArgumentException("'" + name + "' is no format; expected text, json, xml, csv, html or arm");
    }

    /** Returns the format that a name such as {@code plan.csv} or {@code a.json.gz} suggests. */
    public static Optional<PmiFormat> ofFileName(String fileName) {
        String name = Compression.unpackedName(fileName);
        return Optional.ofNullable(
                switch (Spelling.lowerCase(name.substring(Math.max(0, name.lastIndexOf('.'))))) {
                    case ".txt" -> TEXT;
                    case ".json" -> JSON;
                    case ".xml" -> XML;
                    case ".csv" -> CSV;
                    case ".html", ".htm" -> HTML;
                    default -> null;
                });
    }

    /** Writes PMI to a file, which gets its name only when it is whole, and is packed if that name says so. */
    public void write(Pmi pmi, Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        Optional<Compression> compression = Compression.ofFileName(name);
        if (compression.isPresent()) {
            String entry = Compression.unpackedName(name).replace('\\', '_');
            WholeFile.write(file, out -> compression.get().pack(entry, packed -> write(pmi, packed), out));
        } else {
            WholeFile.write(file, out -> write(pmi, out));
        }
    }

    /** Writes PMI to a stream, which is flushed and left open. */
    public void write(Pmi pmi, OutputStream out) throws IOException {
        switch (this) {
            case TEXT -> PmiTable.write(pmi, out);
            case JSON -> PmiJson.write(pmi, out);
            case XML -> PmiXml.write(pmi, out);
            case CSV -> InspectionPlan.write(pmi, out);
            case HTML -> PmiPage.write(pmi, out);
        }
        out.flush();
    }

    /** Returns the usual ending of a file's name, with its dot. */
    public String ending() {
        return ending;
    }

    /** Returns the name that {@code --to} takes. */
    @Override
    public String toString() {
        return Spelling.lowerCase(name());
    }
}
