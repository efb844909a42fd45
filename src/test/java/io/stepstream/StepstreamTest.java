package io.stepstream;

import static io.stepstream.Documents.SAMPLES;
import static io.stepstream.Documents.STEPSTREAM;
import static io.stepstream.Documents.part21;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.stepstream.internal.schema.catalog.Catalog;
import io.stepstream.model.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StepstreamTest {
    private static final Path BRACKET = SAMPLES.resolve("bracket.stp");
    private static final String PAIRS = "SCHEMA pairs; ENTITY pair; a, b : STRING; END_ENTITY; END_SCHEMA;";

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"JSON", "XML"})
    void samplesAreTheBracketInEachFormat(Format format) {
        Path sample = SAMPLES.resolve("bracket" + format.ending());
        assertThat(sample).hasBinaryContent(Documents.convert(STEPSTREAM, Documents.bytes(BRACKET), format));
        assertThat(Documents.convert(STEPSTREAM, Documents.bytes(sample), Format.JSON))
                .isEqualTo(Documents.bytes(SAMPLES.resolve("bracket.json")));
    }

    @ParameterizedTest
    @EnumSource
    void formatIsDetectedFromTheContent(Format format) throws IOException {
        Path file = folder.resolve("misleading.txt");
        STEPSTREAM.convert(BRACKET, file, format);
        assertThat(Stepstream.detect(file)).contains(format);
        assertThat(Stepstream.create().validate(file).findings()).isEmpty();
    }

    @Test
    void refusedInputLeavesAnEarlierOutputAsItWas() throws IOException {
        Path output = Files.writeString(folder.resolve("part.json"), "earlier");
        assertThat(STEPSTREAM.convert(SAMPLES.resolve("truncated.stp"), output).refused())
                .isTrue();
        assertThat(folder.toFile().list()).containsExactly("part.json");
        assertThat(output).hasContent("earlier");
    }

    @Test
    void strictRefusesWhatIsInvalidOrIncomplete() {
        Stepstream strict = STEPSTREAM.withStrict(true);
        assertThat(Documents.report(strict, part21("#1=APPROVAL_STATUS(1);").getBytes(UTF_8))
                        .refused())
                .isTrue();
        assertThat(Documents.report(strict, part21("#1=VENDOR_THING();").getBytes(UTF_8))
                        .refused())
                .isTrue();
        assertThat(Documents.report(strict, part21("#1=APPROVAL_STATUS('');").getBytes(UTF_8))
                        .refused())
                .isFalse();
    }

    @Test
    void findingsAfterTheHundredthOfACodeAreCounted() {
        byte[] file = part21(IntStream.range(0, 150)
                        .mapToObj(id -> "#" + id + "=APPROVAL_STATUS(1);")
                        .toArray(String[]::new))
                .getBytes(UTF_8);
        Report report = Documents.report(STEPSTREAM, file);
        assertThat(report.findings()).hasSize(100);
        assertThat(report.errors()).isEqualTo(150);
        assertThat(report.counts()).containsEntry("attribute.type", 150L);
        assertThat(Documents.report(STEPSTREAM.withAllFindings(true), file).findings())
                .hasSize(150);
    }

    @Test
    void instancesReturnTheirValuesExactly() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.stp"),
                part21(
                        "#7=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.10),#8);",
                        "#8=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.));"));
        Document document = STEPSTREAM.open(file);
        try (document) {
            assertThat(document.instances()
                            .filter(instance -> instance.isA("named_unit"))
                            .map(EntityInstance::type))
                    .containsExactly("length_unit+si_unit");
            Value.Typed measure = (Value.Typed)
                    document.instance(7).orElseThrow().attributes().get("value_component");
            assertThat(((Value.Real) measure.value()).value()).isEqualTo(new BigDecimal("0.10"));
            assertThat(document.instance(9)).isEmpty();
        }
        assertThatIllegalStateException()
                .isThrownBy(() -> document.write(Format.JSON, OutputStream.nullOutputStream()));
    }

    @ParameterizedTest
    @EnumSource(names = {"JSON", "XML"})
    void documentIsReadWithItsOwnDictionaryWhateverWasAddedSince(Format format) throws IOException {
        Stepstream stepstream = STEPSTREAM.withHome(folder);
        String original = part21("#1=PAIR('first','second');").replace("AP242", "PAIRS");
        Catalog.at(folder).add(Files.writeString(folder.resolve("one.exp"), PAIRS));
        byte[] stored = Documents.convert(stepstream, original.getBytes(UTF_8), format);
        Path swapped = Files.writeString(folder.resolve("two.exp"), PAIRS.replace("a, b", "b, a"));
        Catalog.at(folder).add(swapped);

        assertThat(Documents.convert(stepstream, stored, Format.P21))
                .asString(UTF_8)
                .isEqualTo(original);
        assertThat(Documents.convert(stepstream.withSchema(swapped.toString()), stored, Format.JSON))
                .asString(UTF_8)
                .contains("{\"b\":\"first\",\"a\":\"second\"}");
        Report elsewhere = Documents.report(STEPSTREAM.withHome(folder.resolve("other")), stored);
        assertThat(elsewhere.refused()).isTrue();
        assertThat(elsewhere.findings().get(0).message()).contains("pairs (fingerprint");
    }

    @Test
    void largeDocumentUsesTemporaryFilesAndLeavesNone() {
        String name = "x".repeat(300);
        String original = part21(IntStream.range(0, 20_000)
                .mapToObj(i -> "#" + i * 1_000_000_007L + "=VENDOR_LINK('" + name + "',#"
                        + (19_999 - i) * 1_000_000_007L + ");")
                .toArray(String[]::new));
        Stepstream stepstream = STEPSTREAM.withTemporaryFolder(folder.resolve("spool"));
        assertThat(Documents.report(stepstream, original.getBytes(UTF_8)).errors())
                .isZero();
        assertThat(Documents.roundTrip(stepstream, original.getBytes(UTF_8)).equals(original))
                .isTrue();
        assertThat(folder.resolve("spool")).isEmptyDirectory();
    }
}
