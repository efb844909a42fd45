package io.stepstream.internal.format.part21;

import static io.stepstream.Documents.STEPSTREAM;
import static io.stepstream.Documents.codes;
import static io.stepstream.Documents.convert;
import static io.stepstream.Documents.part21;
import static io.stepstream.Documents.report;
import static io.stepstream.internal.format.part21.Part21Assertions.SYNTAX;
import static io.stepstream.internal.format.part21.Part21Assertions.assertReads;
import static io.stepstream.internal.format.part21.Part21Assertions.fileWithParameters;
import static io.stepstream.internal.format.part21.Part21Assertions.finding;
import static io.stepstream.internal.format.part21.Part21Assertions.firstString;
import static io.stepstream.internal.format.part21.Part21Assertions.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Documents;
import io.stepstream.Format;
import io.stepstream.Report;
import io.stepstream.Stepstream;
import io.stepstream.diagnostic.Finding;
import io.stepstream.internal.base.concurrent.Parallelism;
import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.format.ByteOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** Tests for bugs that other STEP tools have shipped. It is isolated, because one test changes the default locale. */
@Isolated
class OtherToolsBugsTest {
    private static final String POINT = "#1=CARTESIAN_POINT('',(1234.5,0.25));";

    @Test
    void apostropheAfterShiftEscapeDoesNotEndTheString() {
        assertThat(firstString("'\\S\\' 12; \\S\\''")).isEqualTo("§ 12; §");
        assertThat(firstString("'a\\\\S\\\\',2")).isEqualTo("a\\S\\");
    }

    @Test
    void lineBreakInAStringOrTokenIsDropped() {
        assertReads(fileWithParameters("'lo\r\nng',12.\n5"), fileWithParameters("'long',12.5"), "string.line_break");
    }

    @Test
    void windowsPathKeepsItsBackslashesWithAWarningAtItsPlace() {
        String file = part21(POINT).replace("FILE_NAME(''", "FILE_NAME('D:\\jobs\\new.stp'");
        assertReads(file, file.replace("\\", "\\\\"), "string.backslash");
        assertThat(finding(report(file), "string.backslash").describe("a")).startsWith("a:4:11: warning");
    }

    @Test
    void damagedEscapeStaysInsideItsValue() {
        String file = part21("#1=THING('a\\X2\\00E4','\\X2\\00F6\\X0\\');", "#2=THING('b');");
        assertReads(file, file.replace("a\\X2\\", "a\\\\X2\\\\"), "string.backslash");
    }

    @Test
    void rawBytesInManyPartsGiveOneWarningAndReadRightWithTheirCodePage() {
        Charset chinese = Charset.forName("GBK");
        String[] parts = IntStream.rangeClosed(1, 200)
                .mapToObj(id -> "#" + id + "=THING('零件');")
                .toArray(String[]::new);
        byte[] file = part21(parts).getBytes(chinese);
        assertThat(codes(report(SYNTAX, file))).containsExactly("string.encoding");
        assertThat(firstString(SYNTAX.withEncoding(chinese), file)).isEqualTo("零件");
    }

    @Test
    void surrogatePairIsJoinedAndALoneOneIsKeptAndReported() {
        assertReads(fileWithParameters("'\\X2\\D83DDD29\\X0\\'"), fileWithParameters("'\\X4\\0001F529\\X0\\'"));
        assertReads(
                fileWithParameters("'\\X2\\D83D\\X0\\'"), fileWithParameters("'\\X2\\D83D\\X0\\'"), "string.surrogate");
    }

    @Test
    void lowerCaseHexBesideRawCyrillicIsReadAndReportedAtOnce() {
        String file = part21("#1=APPLICATION_CONTEXT('\\X2\\043e\\X0\\сь');");
        assertThat(firstString(SYNTAX, file.getBytes(UTF_8))).isEqualTo("ось");
        assertThat(codes(report(STEPSTREAM.withStrict(true), file.getBytes(UTF_8))))
                .contains("string.lower_case", "string.utf8");
    }

    @Test
    void fourByteEscapeIsWrittenOnlyBeyondTheBasicPlane() {
        assertReads(
                fileWithParameters("'\\X4\\00000041000000E40001F529\\X0\\'"),
                fileWithParameters("'A\\X2\\00E4\\X0\\\\X4\\0001F529\\X0\\'"));
    }

    @Test
    void everyStringIsReadAsItWasWritten() throws IOException {
        List<String> pieces =
                List.of("'", "\\", "\\S\\", "\\X2\\", "\\X0\\", "\\PB\\", "00E4", "ä", "🔩", "\n", "\0", "/*", ",");
        Random random = new Random(9);
        for (int round = 0; round < 200; round++) {
            StringBuilder string = new StringBuilder();
            random.ints(8, 0, pieces.size()).forEach(piece -> string.append(pieces.get(piece)));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            ByteOutput out = new ByteOutput(bytes);
            StringEscapes.write(string.toString(), out);
            out.flush();
            assertThat(firstString("'" + bytes.toString(UTF_8) + "'")).isEqualTo(string.toString());
        }
    }

    @Test
    void byteOrderMarkIsReadAndNamed() {
        String file = "\uFEFF" + part21(POINT);
        assertReads(file, part21(POINT), "syntax.byte_order_mark");
        assertThat(codes(report(STEPSTREAM.withStrict(true), file.getBytes(UTF_8))))
                .contains("syntax.byte_order_mark");
    }

    @Test
    void commentHidesRecordsAndAStringOpensNoComment() {
        assertReads(
                part21("/* don't, #9=THING(); */", "#1=THING('/*');", "#2=THING('*/');"),
                part21("#1=THING('/*');", "#2=THING('*/');"));
    }

    @Test
    void commentsAmongParametersAreLeftOut() {
        String file =
                fileWithParameters("/* x */ 1 /* y */, (/* none */)").replace("FILE_NAME(", "FILE_NAME(\n/* name */ ");
        assertReads(file, fileWithParameters("1,()"));
    }

    @Test
    void missingFileNameIsAFindingAndNoRefusal() {
        String file = part21(POINT).replaceAll("FILE_NAME.*\n", "");
        assertReads(STEPSTREAM, file.getBytes(UTF_8), part21(POINT), "header.missing");
    }

    @Test
    void errorPointsAtItsInstanceAndNamesWhatIsMissing() {
        assertThat(refusal(part21(POINT, "#2=VERTEX_POINT('',#1;"), "syntax.unexpected")
                        .describe("a"))
                .contains("a:9:22:", "#2", "')'");
        assertThat(finding(report(part21(POINT, "#2=VERTEX_POINT('',#3);")), "reference.missing")
                        .describe("a"))
                .contains("a:9:1:", "#2", "vertex_geometry", "#3");
    }

    @Test
    void unsetMandatoryNameAndOddTimeStampAreConvertedAsTheyAre() {
        String file =
                part21("#1=CARTESIAN_POINT($,(0.,0.));").replace("FILE_NAME('',''", "FILE_NAME('','3/4/11 5:06 PM'");
        assertReads(STEPSTREAM, file.getBytes(UTF_8), file, "attribute.missing");
    }

    @Test
    void instanceNumbersHave64BitsAndALargerOneIsRefused() {
        String file = part21(POINT, "#4294967297=VERTEX_POINT('',#1);", "#2=VERTEX_LOOP('',#4294967297);");
        assertReads(STEPSTREAM, file.getBytes(UTF_8), file);
        assertThat(refusal(part21("#9223372036854775808=THING();"), "instance.number")
                        .line())
                .isEqualTo(8);
    }

    @Test
    void memoryDoesNotDependOnTheLargestInstanceNumber() {
        String file =
                part21(POINT, "#9223372036854775807=VERTEX_POINT('',#1);", "#2=VERTEX_LOOP('',#9223372036854775807);");
        assertReads(STEPSTREAM, file.getBytes(UTF_8), file);
    }

    @Test
    void integersBeyond32And64BitsStayExact() {
        String file = part21("#1=CALENDAR_DATE(4102444800,9007199254740993,-18446744073709551617);");
        assertReads(file, file);
    }

    @Test
    void realFromJsonIsWrittenWithItsPoint() {
        String json =
                convert(part21(POINT), Format.JSON).replace("1234.5", "1e-05").replace("0.25", "2");
        assertThat(convert(json, Format.P21)).isEqualTo(part21("#1=CARTESIAN_POINT('',(1.E-05,2.));"));
    }

    @Test
    void localeChangesNeitherNumbersNorNames() {
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertReads(STEPSTREAM, part21(POINT).getBytes(UTF_8), part21(POINT));
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void positionsGoBeyond32Bits() throws IOException {
        int bufferSize = 1 << 16;
        long length = (1L << 32) + bufferSize;
        InputStream oneLongLine = new InputStream() {
            private long left = length;

            @Override
            public int read() {
                return left-- > 0 ? 0 : -1;
            }

            @Override
            public int read(byte[] bytes, int from, int count) {
                int given = (int) Math.min(left, count);
                left -= given;
                return given == 0 ? -1 : given;
            }
        };
        try (ParallelParser blocks = new ParallelParser(oneLongLine, new Parallelism(1, bufferSize))) {
            Part21Input input = new Part21Input(blocks);
            // Skip a buffer at a time, as a fast path may.
            while (input.peek() != Part21Input.END) {
                input.at = bufferSize;
            }
            assertThat(input.position()).isEqualTo(new Position(1, length + 1));
        }
    }

    @Test
    void schemaAliasForwardReferenceAndUnknownEntityAreAllRead() {
        String file = part21("#2=VERTEX_POINT('',#1);", "#3=NO_SUCH_RELATIONSHIP(#2);", POINT)
                .replace("AP242", "AUTOMOTIVE_DESIGN_CC2 { 1 2 10303 214 -1 1 5 4 }");
        assertReads(STEPSTREAM, file.getBytes(UTF_8), file, "entity.unknown");
        assertThat(report(file).dictionary().orElseThrow()).contains("ap214");
    }

    @Test
    void fileSchemaChoosesTheDictionaryAndAnUnknownOneIsReportedOnce() {
        assertThat(report(part21(POINT)).dictionary().orElseThrow()).contains("ap242");
        Report report = report(part21("#1=DIRECTION(1);", "#2=PIPE();").replace("AP242", "PLUMBING"));
        assertThat(report.findings()).extracting(Finding::code).containsExactly("schema.unknown");
        assertThat(report.findings().get(0).message()).contains("PLUMBING", "schema add");
        assertThat(report.complete()).isFalse();
    }

    @Test
    void doubtfulRuleDoesNotBlockTheRestOfASchema(@TempDir Path folder) throws IOException {
        Path schema = Files.writeString(folder.resolve("shop.exp"), """
                SCHEMA shop;
                ENTITY bolt;
                  size : REAL;
                WHERE
                  wr1 : SIZEOF(QUERY(each <* size | each.thread > 0)) = 0;
                END_ENTITY;
                END_SCHEMA;
                """);
        Stepstream shop = STEPSTREAM.withHome(folder.resolve("home")).withSchema(schema.toString());
        byte[] file = part21("#1=BOLT(8.);", "#2=BOLT('M8');")
                .replace("AP242", "SHOP")
                .getBytes(UTF_8);
        assertThat(finding(report(shop, file), "attribute.type").instance()).isEqualTo(2);
        assertThat(new String(Documents.convert(shop, file, Format.JSON), UTF_8))
                .containsPattern("\"size\": ?8\\.0");
    }
}
