package io.stepstream.internal.format.part28.xsd;

import io.stepstream.internal.base.io.AtomicFile;
import io.stepstream.internal.schema.dictionary.Dictionary;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Writes the XSD of a dictionary, and the two fixed schemas that it imports. */
public final class XsdFiles {
    public static final String BASE = "exp.xsd";
    static final String STEPSTREAM = "stepstream.xsd";

    private XsdFiles() {}

    /** Returns the file name by which documents refer to the dictionary's XSD. */
    public static String fileName(Dictionary dictionary) {
        String edition = dictionary.builtIn() ? dictionary.id().edition() : null;
        return dictionary.name() + (edition == null ? "" : "-" + edition) + ".xsd";
    }

    /** Writes the dictionary's XSD and all that it imports into a folder, which is created if it is missing. */
    public static void write(Dictionary dictionary, Path folder) throws IOException {
        writeImports(folder);
        AtomicFile.write(folder.resolve(fileName(dictionary)), out -> writeDictionaryXsd(dictionary, out));
    }

    /** Writes the schemas that every derived XSD imports. */
    public static void writeImports(Path folder) throws IOException {
        for (String name : List.of(BASE, STEPSTREAM)) {
            try (InputStream in = Objects.requireNonNull(XsdFiles.class.getResourceAsStream(name), name)) {
                AtomicFile.write(folder.resolve(name), in::transferTo);
            }
        }
    }

    /** Writes the dictionary's XSD alone. The stream is flushed, and stays open. */
    public static void writeDictionaryXsd(Dictionary dictionary, OutputStream out) throws IOException {
        out.write(new XsdGenerator(dictionary).generate().getBytes(StandardCharsets.UTF_8));
        out.flush();
    }
}
