package io.stepstream.fuzz;

import static io.stepstream.Documents.STEPSTREAM;
import static io.stepstream.Documents.convert;
import static io.stepstream.Documents.part21;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Document;
import io.stepstream.EntityInstance;
import io.stepstream.Format;
import io.stepstream.Stepstream;
import io.stepstream.internal.schema.catalog.Catalog;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.model.Value;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;

/** Any string and any set of instances must survive a round trip through each format, and through chains of formats. */
class SurvivalTest {
    /** A schema with what the built-in one lacks: binaries, sparse arrays, and selects of all kinds of type. */
    private static final String KINDS = Path.of("fuzz", "seeds", "kinds.exp").toString();

    private static final Stepstream WITH_KINDS = STEPSTREAM.withSchema(KINDS);
    private static final Catalog CATALOG = Catalog.at(Catalog.defaultHome());

    @Provide
    Arbitrary<String> texts() {
        return Texts.any();
    }

    @Property(seed = "21", tries = 100)
    void anyStringSurvives(@ForAll("texts") String text, @ForAll @Size(min = 2, max = 4) List<Format> chain)
            throws IOException {
        requireTextSurvives(text, chain);
    }

    @Example
    void everyCharacterSurvives() throws IOException {
        StringBuilder all = new StringBuilder();
        // A sample of the supplementary planes is enough, because every format treats them all alike.
        IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(c -> c <= 0xFFFF || c % 257 == 0 || c == Character.MAX_CODE_POINT)
                .forEach(all::appendCodePoint);
        for (Format format : Format.values()) {
            byte[] file = part21("#1=APPROVAL_STATUS(" + PlainPart21.string(all.toString()) + ");")
                    .getBytes(UTF_8);
            assertThat(parametersOf(STEPSTREAM, convert(STEPSTREAM, file, format)))
                    .containsExactly(List.of(new Value.Text(all.toString())));
        }
    }

    @Property(seed = "28", tries = 60)
    void wellTypedPopulationSurvives(
            @ForAll long seed, @ForAll boolean builtIn, @ForAll @Size(min = 2, max = 4) List<Format> chain)
            throws IOException {
        requirePopulationSurvives(seed, builtIn, 0, chain);
    }

    @Property(seed = "11", tries = 100)
    void illTypedPopulationSurvives(
            @ForAll long seed, @ForAll boolean builtIn, @ForAll @Size(min = 2, max = 4) List<Format> chain)
            throws IOException {
        requirePopulationSurvives(seed, builtIn, 0.15, chain);
    }

    /** Tests the text in the header, an attribute, a list, a typed value and an unknown instance. */
    private static void requireTextSurvives(String text, List<Format> chain) throws IOException {
        String string = PlainPart21.string(text);
        byte[] file = part21(
                        "#1=APPROVAL_STATUS(" + string + ");",
                        "#2=PERSON('',$,$,(" + string + "," + string + "),$,$);",
                        "#3=MEASURE_WITH_UNIT(DESCRIPTIVE_MEASURE(" + string + "),#1);",
                        "#4=VENDOR_THING(" + string + ");")
                .replace("FILE_DESCRIPTION(('')", "FILE_DESCRIPTION((" + string + ")")
                .replace("\nFILE_NAME('','',('')", "\nFILE_NAME(" + string + "," + string + ",(" + string + ")")
                .getBytes(UTF_8);
        byte[] last = convertThrough(STEPSTREAM, file, chain);
        try (Document document = STEPSTREAM.open(new ByteArrayInputStream(last), "last")) {
            assertThat(document.header("file_name").orElseThrow().get(0)).isEqualTo(new Value.Text(text));
            assertThat(document.instance(1).orElseThrow().parameters()).containsExactly(new Value.Text(text));
        }
    }

    private static void requirePopulationSurvives(long seed, boolean builtIn, double errorRate, List<Format> chain)
            throws IOException {
        Stepstream stepstream = builtIn ? STEPSTREAM : WITH_KINDS;
        Dictionary dictionary = builtIn ? Catalog.builtIn("ap242") : CATALOG.resolve(KINDS);
        RandomPopulation population = new RandomPopulation(dictionary, new Random(seed), errorRate);
        byte[] file = part21(population.lines.toArray(String[]::new)).getBytes(UTF_8);
        assertThat(parametersOf(stepstream, file))
                .zipSatisfy(
                        population.values, (read, generated) -> assertThat(read).isEqualTo(generated));
        byte[] last = convertThrough(stepstream, file, chain);
        if (errorRate == 0) {
            // With errors this does not hold: an integer in place of a REAL gains a decimal point.
            assertThat(asPart21(parametersOf(stepstream, last))).isEqualTo(asPart21(population.values));
        }
    }

    /** Checks each format alone, and then the chain, whose last result it returns. */
    private static byte[] convertThrough(Stepstream stepstream, byte[] file, List<Format> chain) throws IOException {
        assertThat(DocumentTarget.checkRoundTrips(stepstream, file)).isTrue();
        byte[] last = file;
        for (Format format : chain) {
            last = convert(stepstream, last, format);
        }
        DocumentTarget.requireSame(
                convert(stepstream, file, Format.P21), convert(stepstream, last, Format.P21), "in " + chain);
        return last;
    }

    private static List<String> asPart21(List<List<Value>> instances) {
        return instances.stream()
                .map(values -> DocumentTarget.normalize(PlainPart21.list(values).getBytes(UTF_8)))
                .toList();
    }

    private static List<List<Value>> parametersOf(Stepstream stepstream, byte[] file) throws IOException {
        try (Document document = stepstream.open(new ByteArrayInputStream(file), "file")) {
            return document.instances().map(EntityInstance::parameters).toList();
        }
    }
}
