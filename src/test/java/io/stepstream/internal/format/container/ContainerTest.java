package io.stepstream.internal.format.container;

import static io.stepstream.Documents.STEPSTREAM;
import static io.stepstream.Documents.codes;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Documents;
import io.stepstream.Format;
import io.stepstream.Report;
import io.stepstream.Stepstream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContainerTest {
    private static final String PLAIN =
            Documents.part21("#1=APPLICATION_CONTEXT('\\X2\\00C46F22\\X0\\ \\X4\\0001F529\\X0\\');");

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Format.class)
    void eachFormatIsFoundInsideGzipAndZip(Format format) throws IOException {
        String text = Documents.convert(PLAIN, format);
        assertThat(read(gzip(text.getBytes(UTF_8)))).isEqualTo(PLAIN);
        assertThat(read(zip("no ending", text))).isEqualTo(PLAIN);
        assertThat(Stepstream.detect(Files.write(folder.resolve("a.bin"), zip("a", text))))
                .contains(format);
    }

    @Test
    void allMembersOfAGzipFileAreRead() throws IOException {
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        for (String line : PLAIN.split("(?<=\n)", -1)) {
            members.write(gzip(line.getBytes(UTF_8)));
        }
        assertThat(read(members.toByteArray())).isEqualTo(PLAIN);
    }

    @Test
    void theOtherFilesOfAnArchiveAreNamedInAWarning() throws IOException {
        byte[] archive =
                zip("manifest.xml", "<a/>", "d/", "", "d/a.stp", PLAIN, "__MACOSX/d/._a.stp", "x", "a.png", "x");
        assertThat(read(archive)).isEqualTo(PLAIN);
        assertThat(message(archive, "container.entries"))
                .isEqualTo("of the 3 files in the zip archive only 'd/a.stp' is read, and not 'manifest.xml', 'a.png'");
    }

    @Test
    void twoDocumentsInAnArchiveAreRefusedUnlessOneIsItsRoot() throws IOException {
        assertThat(message(zip("a.stp", PLAIN, "b.step", PLAIN), "container.several"))
                .contains("'a.stp', 'b.step'");
        assertThat(read(zip("a.stp", "", "b.stp", "", "ISO-10303.p21", PLAIN))).isEqualTo(PLAIN);
    }

    @Test
    void anArchiveWithoutADocumentIsRefusedWithItsContents() throws IOException {
        assertThat(message(zip("a.xml", "<a/>", "b.xml", "<b/>"), "format.unknown"))
                .endsWith("a zip archive of 'a.xml', 'b.xml'");
        assertThat(message(zip(), "format.unknown")).endsWith("of no files");
        assertThat(message(gzip(gzip(PLAIN.getBytes(UTF_8))), "format.unknown")).contains("inside another archive");
        assertThat(message(gzip(("a.stp" + "\0".repeat(252) + "ustar" + PLAIN).getBytes(UTF_8)), "format.unknown"))
                .contains("tar archive");
    }

    @Test
    void aCommentBeforeJsonIsNamedAsTheCause() {
        byte[] json = ("// mine\n" + Documents.convert(PLAIN, Format.JSON)).getBytes(UTF_8);
        assertThat(message(json, "format.unknown")).endsWith("JSON has no comments");
    }

    @Test
    void damagedArchiveIsReportedAsSuchAndNeverParsed() throws IOException {
        for (byte[] archive : new byte[][] {gzip(PLAIN.getBytes(UTF_8)), zip("a.stp", PLAIN)}) {
            assertThat(message(Arrays.copyOf(archive, 90), "container.damaged")).contains("after 90 bytes");
            archive[90] ^= 4;
            assertThat(message(archive, "container.damaged")).contains("archive");
        }
    }

    @Test
    void aPasswordIsNamedAsTheCause() throws IOException {
        byte[] archive = zip("a.stp", PLAIN);
        archive[6] |= 1;
        assertThat(message(archive, "container.unsupported")).contains("password");
    }

    @Test
    void anArchiveThatExpandsPastTheLimitIsRefusedUntilItIsRaised() throws IOException {
        byte[] archive = gzip((PLAIN + " ".repeat(40 << 20)).getBytes(UTF_8));
        assertThat(message(archive, "limit.expansion")).contains("250 times", "--limit expansion=N");
        assertThat(Documents.report(STEPSTREAM.withLimit("expansion", 2000), archive)
                        .instances())
                .isEqualTo(1);
    }

    @Test
    void anEntrysNameNeverChoosesWhereWeWrite() throws IOException {
        Path input = Files.write(Files.createDirectory(folder.resolve("in")).resolve("a.zip"), zip("../x.stp", PLAIN));
        STEPSTREAM.withTemporaryFolder(folder.resolve("in")).convert(input, folder.resolve("in/a.stp"));
        try (var files = Files.walk(folder)) {
            assertThat(files.filter(Files::isRegularFile)).containsOnly(input, folder.resolve("in/a.stp"));
        }
    }

    @ParameterizedTest
    @CsvSource({"a.stpZ,a.stp,P21", "a.ifczip,a.ifc,P21", "a.xml.zip,a.xml,XML", "a.json.GZ,,JSON"})
    void outputIsCompressedAccordingToItsFileExtension(String name, String entry, Format format) throws IOException {
        Path output = folder.resolve(name);
        STEPSTREAM.convert(Files.writeString(folder.resolve("in.stp"), PLAIN), output);
        assertThat(Stepstream.detect(output)).contains(format);
        assertThat(read(Files.readAllBytes(output))).isEqualTo(PLAIN);
        if (entry == null) {
            assertThat(Files.readAllBytes(output)).startsWith(0x1F, 0x8B);
            return;
        }
        try (ZipFile zip = new ZipFile(output.toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName)).containsExactly(entry);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void utf16AndUtf32ReadTheSameWithAndWithoutAByteOrderMark(String name) throws IOException {
        Charset charset = Charset.forName(name);
        for (Format format : Format.values()) {
            String text = format == Format.P21
                    ? Documents.part21("#1=APPLICATION_CONTEXT('Ä漢 🔩');")
                    : Documents.convert(PLAIN, format);
            assertThat(read(text.getBytes(charset))).isEqualTo(PLAIN);
            assertThat(read(gzip(("\uFEFF" + text).getBytes(charset)))).isEqualTo(PLAIN);
            assertThat(codes(Documents.report(STEPSTREAM, text.getBytes(charset)))
                            .contains("encoding.wide"))
                    .isEqualTo(format != Format.XML);
        }
    }

    @Test
    void aCodePageDoesNotApplyToUtf16() {
        byte[] wide = Documents.part21("#1=APPLICATION_CONTEXT('Ä漢 🔩');").getBytes(UTF_16LE);
        assertThat(Documents.convert(STEPSTREAM.withEncoding(Charset.forName("GBK")), wide, Format.P21))
                .asString(UTF_8)
                .isEqualTo(PLAIN);
    }

    @Test
    void aPairOfSurrogatesSurvivesEveryBlockBorder() {
        for (String padding : new String[] {"", " "}) {
            String text = Documents.part21(padding + "#1=APPLICATION_CONTEXT('" + "🔩".repeat(40_000) + "');");
            assertThat(read(text.getBytes(UTF_16LE))).isEqualTo(read(text.getBytes(UTF_8)));
        }
    }

    @Test
    void halfACharacterIsRefusedWithItsPosition() {
        byte[] wide = PLAIN.getBytes(UTF_16LE);
        wide[2 * PLAIN.indexOf("APPLICATION") + 1] = (byte) 0xD8;
        assertThat(Documents.report(STEPSTREAM, wide).findings().get(0).describe("a"))
                .startsWith("a:8:4: error: the file is in UTF-16LE");
    }

    private static String read(byte[] bytes) {
        return new String(Documents.convert(STEPSTREAM, bytes, Format.P21), UTF_8);
    }

    private static String message(byte[] bytes, String code) {
        Report report = Documents.report(STEPSTREAM, bytes);
        assertThat(codes(report)).containsExactly(code);
        return report.findings().get(0).message();
    }

    private static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }

    private static byte[] zip(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                out.putNextEntry(new ZipEntry(namesAndTexts[i]));
                out.write(namesAndTexts[i + 1].getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
