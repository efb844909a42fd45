package io.stepstream;

import io.stepstream.internal.format.container.CompressedOutput;
import io.stepstream.internal.store.instance.ValueSyntax;
import java.util.Optional;

/** The file formats in which a STEP document can be read and written. */
public enum Format {
    /** Part 21 (ISO 10303-21): the text format that CAD systems write as {@code .stp} or {@code .step} files. */
    P21(".stp"),
    /** Part 28 (ISO 10303-28, edition 2): STEP as XML. */
    XML(".xml"),
    /** The document as one JSON object. */
    JSON(".json"),
    /** JSON Lines: the first line holds everything except the instances, and each further line holds one instance. */
    JSONL(".jsonl");

    private final String ending;

    Format(String ending) {
        this.ending = ending;
    }

    /**
     * Returns the format with this name, ignoring case.
     *
     * @throws IllegalArgumentException if no format has this name
     */
    public static Format parse(String name) {
        for (Format format : values()) {
            if (format.toString().equalsIgnoreCase(name)) {
                return format;
            }
        }
        throw new IllegalArgumentException("'" + name + "' is no format; expected p21, xml, json or jsonl");
    }

    /**
     * Returns the format that a file name such as {@code a.json} or {@code a.stp.gz} stands for, or empty if the ending
     * is unknown. The format of an input is detected from its content instead: see {@link Stepstream#detect}.
     */
    public static Optional<Format> ofFileName(String fileName) {
        String name = CompressedOutput.uncompressedName(fileName);
        return Optional.ofNullable(
                switch (ValueSyntax.lowerCase(name.substring(Math.max(0, name.lastIndexOf('.'))))) {
                    case ".stp", ".step", ".p21", ".ifc" -> P21;
                    case ".xml", ".p28", ".ifcxml" -> XML;
                    case ".json" -> JSON;
                    case ".jsonl", ".ndjson" -> JSONL;
                    default -> null;
                });
    }

    /** Returns the default file name ending, including the dot. */
    public String ending() {
        return ending;
    }

    /** Returns the lower-case name, as the option {@code --to} and the Kafka header {@code step.format} use it. */
    @Override
    public String toString() {
        return ValueSyntax.lowerCase(name());
    }
}
