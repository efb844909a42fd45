package io.stepstream;

import io.stepstream.internal.format.container.CompressedOutput;
import io.stepstream.internal.store.instance.ValueSyntax;
import java.util.Optional;

/** The encodings of a STEP document. */
public enum Format {
    /** ISO 10303-21, the clear text that CAD systems write. */
    P21(".stp"),
    /** ISO 10303-28, edition 2. */
    XML(".xml"),
    /** One JSON object. */
    JSON(".json"),
    /** JSON Lines: all but the instances on the first line, and an instance on each other. */
    JSONL(".jsonl");

    private final String ending;

    Format(String ending) {
        this.ending = ending;
    }

    /**
     * Returns the format of this name, in any letter case.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Format parse(String name) {
        for (Format format : values()) {
            if (format.toString().equalsIgnoreCase(name)) {
                return format;
            }
        }
        throw new IllegalArgumentException("'" + name + "' is no format; expected p21, xml, json or jsonl");
    }

    /** Returns the format that a name such as {@code a.json} or {@code a.stp.gz} suggests. Inputs go by content. */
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

    /** Returns the usual ending of a file's name, with its dot. */
    public String ending() {
        return ending;
    }

    /** Returns the name that {@code --to} and the header {@code step.format} use. */
    @Override
    public String toString() {
        return ValueSyntax.lowerCase(name());
    }
}
