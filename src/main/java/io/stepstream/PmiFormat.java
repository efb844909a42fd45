package io.stepstream;

import io.stepstream.internal.base.io.AtomicFile;
import io.stepstream.internal.format.container.CompressedOutput;
import io.stepstream.internal.store.instance.ValueSyntax;
import io.stepstream.internal.view.pmi.arm.ArmWriter;
import io.stepstream.internal.view.pmi.output.InspectionPlan;
import io.stepstream.internal.view.pmi.output.PmiJson;
import io.stepstream.internal.view.pmi.output.PmiPage;
import io.stepstream.internal.view.pmi.output.PmiTable;
import io.stepstream.internal.view.pmi.output.PmiXml;
import io.stepstream.pmi.Pmi;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
    HTML(".html"),
    /** The dimensions and edge shapes as a population of the ARM of modules 1050 and 1673, in Part 21. */
    ARM(".stp");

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
        String name = CompressedOutput.uncompressedName(fileName);
        return Optional.ofNullable(
                switch (ValueSyntax.lowerCase(name.substring(Math.max(0, name.lastIndexOf('.'))))) {
                    case ".txt" -> TEXT;
                    case ".json" -> JSON;
                    case ".xml" -> XML;
                    case ".csv" -> CSV;
                    case ".html", ".htm" -> HTML;
                    case ".stp", ".step", ".p21", ".arm" -> ARM;
                    default -> null;
                });
    }

    /** As {@link #write(Pmi, OutputStream)}, to a file that gets its name only when whole, packed if that says so. */
    public List<String> write(Pmi pmi, Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        String entry = CompressedOutput.entryName(name);
        List<String> warnings = new ArrayList<>();
        AtomicFile.Content plain = out -> warnings.addAll(write(pmi, out));
        Optional<Compression> compression = Compression.ofFileName(name);
        AtomicFile.write(
                file,
                compression.isEmpty() ? plain : out -> CompressedOutput.write(compression.get(), entry, plain, out));
        return List.copyOf(warnings);
    }

    /**
     * Writes PMI to a stream, which is flushed and left open.
     *
     * @return a warning for each thing that had to be left out, which happens only in {@link #ARM}
     */
    public List<String> write(Pmi pmi, OutputStream out) throws IOException {
        List<String> warnings = List.of();
        switch (this) {
            case TEXT -> PmiTable.write(pmi, out);
            case JSON -> PmiJson.write(pmi, out);
            case XML -> PmiXml.write(pmi, out);
            case CSV -> InspectionPlan.write(pmi, out);
            case HTML -> PmiPage.write(pmi, out);
            case ARM -> warnings = ArmWriter.write(pmi, out);
        }
        out.flush();
        return warnings;
    }

    /** Returns the usual ending of a file's name, with its dot. */
    public String ending() {
        return ending;
    }

    /** Returns the name that {@code --to} takes. */
    @Override
    public String toString() {
        return ValueSyntax.lowerCase(name());
    }
}
