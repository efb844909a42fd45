package io.stepstream.internal.format.part28;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Corpus;
import io.stepstream.Document;
import io.stepstream.Format;
import io.stepstream.Stepstream;
import io.stepstream.internal.format.part28.xsd.XsdFiles;
import io.stepstream.internal.schema.catalog.Catalog;
import io.stepstream.internal.schema.dictionary.Dictionary;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Validates the XML of each corpus file that has no structure errors with xmllint, which is independent of Java. */
@Tag("corpus")
class XmllintCorpusTest {
    /** The documents, by the XSD that they name. */
    private static final Map<String, List<Path>> DOCUMENTS = new TreeMap<>();

    @TempDir
    static Path converted;

    @TempDir
    Path schemas;

    @BeforeAll
    static void convert() throws IOException {
        Stepstream stepstream = Stepstream.create();
        for (Path file : Corpus.files("cad", "pmi")) {
            try (Document document = stepstream.open(file, file.toString())) {
                if (document.report().valid()) {
                    Path xml = converted.resolve(file.getFileName() + ".xml");
                    document.write(Format.XML, xml);
                    DOCUMENTS
                            .computeIfAbsent(xsdOf(xml), name -> new ArrayList<>())
                            .add(xml);
                }
            }
        }
        assertThat(DOCUMENTS.values().stream().flatMap(List::stream)).hasSizeGreaterThan(20);
    }

    @Test
    void documentsAreValidWithOurBaseSchema() throws IOException, InterruptedException {
        writeSchemas();
        assertAllPass();
    }

    @Test
    void documentsAreValidWithThePublishedBaseSchema() throws IOException, InterruptedException {
        writeSchemas();
        Files.copy(Corpus.path("part28/exp.xsd"), schemas.resolve(XsdFiles.BASE), REPLACE_EXISTING);
        assertAllPass();
    }

    private void writeSchemas() throws IOException {
        for (Dictionary dictionary : Catalog.builtIns()) {
            XsdFiles.write(dictionary, schemas);
        }
    }

    private void assertAllPass() throws IOException, InterruptedException {
        for (Map.Entry<String, List<Path>> entry : DOCUMENTS.entrySet()) {
            List<String> command = new ArrayList<>(List.of("xmllint", "--noout", "--huge", "--schema"));
            command.add(schemas.resolve(entry.getKey()).toString());
            entry.getValue().forEach(xml -> command.add(xml.toString()));
            Process xmllint =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(xmllint.getInputStream().readAllBytes(), UTF_8);
            assertThat(xmllint.waitFor()).as("%s", output).isZero();
        }
    }

    private static String xsdOf(Path xml) throws IOException {
        try (BufferedReader reader = Files.newBufferedReader(xml)) {
            String root = reader.lines().skip(1).findFirst().orElseThrow();
            return root.replaceAll(".*schemaLocation=\"\\S+ ([^\"]+)\".*", "$1");
        }
    }
}
