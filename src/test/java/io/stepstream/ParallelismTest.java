package io.stepstream;

import static io.stepstream.Documents.part21;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.fuzz.RandomPopulation;
import io.stepstream.internal.base.concurrent.Parallelism;
import io.stepstream.internal.schema.catalog.Catalog;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Checks that output and findings are identical whether a document is one block or is split across threads. */
class ParallelismTest {
    private static final Stepstream ALL_FINDINGS = Documents.STEPSTREAM.withAllFindings(true);
    private static final String KINDS = Path.of("fuzz", "seeds", "kinds.exp").toString();
    private static final Parallelism SINGLE_BLOCK = new Parallelism(1, 1 << 20);

    /**
     * Input that could mislead a parser that starts in the middle of a file, such as a string with a line that ends
     * like an instance.
     */
    private static final List<String> MISLEADING_LINES = List.of(
            "#N=APPROVAL_STATUS('a;\n#7001=APPROVAL_STATUS($);\n#7002=APPROVAL_STATUS($);\nb');",
            "/* a;\n#7003=APPROVAL_STATUS('');\n#7004=APPROVAL_STATUS('');\n*/",
            "#N=APPROVAL_STATUS(/*;\n*/'it''s;');/*';\n#7005=A();\n'*/",
            "#N=APPROVAL_STATUS('/*');\n#N1=APPROVAL_STATUS('*/');",
            "#N=&SCOPE\n#N1=APPROVAL_STATUS('');\n#N2=APPROVAL_STATUS('');\nENDSCOPE APPROVAL_STATUS('');",
            "#N=direction('',(1,0));;",
            "#N=APPROVAL_STATUS('größe \\X2\\00E4\\X0\\');",
            "  #N = DIRECTION ( '' ,\n(1.,0.5E\n-3) ) ;\r#N1=VERTEX_POINT('',#N);",
            "#N=(SI_UNIT($,.METRE.)NAMED_UNIT(*)LENGTH_UNIT());",
            "#N=!NAME_" + "LONG".repeat(3000) + "();");

    @Property(seed = "7", tries = 150)
    void stringsAndCommentsAcrossBlockBoundariesChangeNothing(
            @ForAll long seed, @ForAll @IntRange(min = 16, max = 400) int blockSize) throws IOException {
        Random random = new Random(seed);
        List<String> lines = new ArrayList<>();
        for (int id = 100; id < 160; id++) {
            String line = random.nextInt(6) == 0
                    ? MISLEADING_LINES.get(random.nextInt(MISLEADING_LINES.size()))
                    : "#N=CARTESIAN_POINT('',(" + random.nextInt(1000) + ".,0.5));";
            lines.add(line.replace("#N", "#" + id));
        }
        if (random.nextInt(5) == 0) {
            lines.add(random.nextInt(lines.size()), "ENDSEC;\nDATA;");
        }
        String file = part21(lines.toArray(String[]::new));
        if (random.nextInt(4) == 0) {
            int at = random.nextInt(file.length());
            file = file.substring(0, at) + (random.nextBoolean() ? "" : "'" + file.substring(at));
        }
        assertSameResults(ALL_FINDINGS, random.nextBoolean() ? file : file.replace("\n", "\r\n"), blockSize);
    }

    @Property(seed = "42", tries = 150)
    void structureFastPathAcceptsNothingThatTheFullCheckWouldReport(
            @ForAll long seed, @ForAll boolean builtIn, @ForAll boolean faulty) throws IOException {
        var dictionary = builtIn
                ? Catalog.builtIn("ap242")
                : Catalog.at(Catalog.defaultHome()).resolve(KINDS);
        RandomPopulation population = new RandomPopulation(dictionary, new Random(seed), faulty ? 0.1 : 0);
        assertSameResults(
                builtIn ? ALL_FINDINGS : ALL_FINDINGS.withSchema(KINDS),
                part21(population.lines.toArray(String[]::new)),
                100);
    }

    @Example
    void samplesAndEachKindOfFindingHaveTheSameResults() throws IOException {
        try (Stream<Path> samples = Files.list(Documents.SAMPLES);
                Stream<Path> findings = Files.walk(Path.of("test-data", "findings"))) {
            for (Path file : Stream.concat(samples, findings)
                    .filter(Files::isRegularFile)
                    .toList()) {
                assertSameResults(ALL_FINDINGS.withCheck(Check.RULES), Files.readAllBytes(file), 64);
            }
        }
    }

    @Example
    void limitOnTypesIsExceededAtTheSameInstance() throws IOException {
        String file = part21(IntStream.range(1, 200)
                .mapToObj(id -> "#" + id + "=A" + id + "();")
                .toArray(String[]::new));
        assertThat(Documents.report(ALL_FINDINGS.withLimit("types", 150), file.getBytes(UTF_8))
                        .refused())
                .isTrue();
        assertSameResults(ALL_FINDINGS.withLimit("types", 150), file, 100);
    }

    private static void assertSameResults(Stepstream stepstream, String file, int blockSize) throws IOException {
        assertSameResults(stepstream, file.getBytes(UTF_8), blockSize);
    }

    private static void assertSameResults(Stepstream stepstream, byte[] file, int blockSize) throws IOException {
        List<Object> expected = results(stepstream.withParallelism(SINGLE_BLOCK), file);
        for (int cores : List.of(1, 4)) {
            assertThat(results(stepstream.withParallelism(new Parallelism(cores, blockSize)), file))
                    .as("on %d cores", cores)
                    .isEqualTo(expected);
        }
    }

    private static List<Object> results(Stepstream stepstream, byte[] file) throws IOException {
        try (Document document = stepstream.open(new ByteArrayInputStream(file), "test")) {
            Report report = document.report();
            List<Object> results = new ArrayList<>(
                    List.of(report.findings(), report.counts().toString(), report.notEvaluated(), report.instances()));
            for (Format format : report.refused() ? new Format[0] : Format.values()) {
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                document.write(format, out);
                results.add(out.toString(UTF_8));
            }
            return results;
        }
    }
}
