package io.stepstream.internal.format.part28;

import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.internal.format.part28.xsd.XsdFiles;
import io.stepstream.internal.schema.catalog.Catalog;
import io.stepstream.internal.schema.dictionary.Dictionary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XsdTest {
    private static final Path SHIPPED = Path.of("xsd");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <Size>2.5</Size>          | <Size>wide</Size>
            <Size>2.5</Size>          | <Size>2.5</Size><Weight>1</Weight>
            <Size>2.5</Size>          | <Size>2.5</Size><Size>2.5</Size>
            <Size>2.5</Size>          | ''
            <Size>2.5</Size>          | <Size xsi:nil="true"/>
            <Lead><t:Bolt ref="i1"    | <Lead><t:Tool ref="i2"
            <Others><t:Bolt ref="i1"  | <Others><t:Tool ref="i2"
            <About><t:Bolt ref="i1"   | <About><t:Tool ref="i2"
            t:Tool                    | t:Part
            id="i2"                   | id="i1"
            """)
    void aWrongEditFailsValidation(String valid, String wrong) {
        String xml = WorkshopSchema.with("#3=JOINT(#1,(#1));#4=NOTE(#1);").toXml();
        assertThat(WorkshopSchema.xsdError(xml)).isEmpty();
        assertThat(WorkshopSchema.xsdError(xml.replace(valid, wrong)))
                .get()
                .asString()
                .startsWith("cvc-");
    }

    @Test
    void theShippedSchemasAreCurrent(@TempDir Path derived) throws IOException {
        for (Dictionary dictionary : Catalog.builtIns()) {
            XsdFiles.write(dictionary, derived);
            if (Boolean.getBoolean("regenerate")) {
                XsdFiles.write(dictionary, SHIPPED);
            }
        }
        assertThat(names(SHIPPED))
                .filteredOn(name -> name.startsWith("stepstream_"))
                .isSubsetOf(names(derived));
        for (String name : names(derived)) {
            assertThat(Files.mismatch(SHIPPED.resolve(name), derived.resolve(name)))
                    .as("xsd/%s is out of date: run mvn test -Dtest=XsdTest -Dregenerate=true", name)
                    .isEqualTo(-1);
        }
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }
}
