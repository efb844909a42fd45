package io.stepstream.cli;

import static io.stepstream.Documents.SAMPLES;
import static io.stepstream.Documents.part21;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Check;
import io.stepstream.Documents;
import io.stepstream.JsonSchemas;
import io.stepstream.Report;
import io.stepstream.Stepstream;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class ReportsTest {
    @TempDir
    Path folder;

    /** Writes a file with one unknown entity, which is a warning, and this many dangling references. */
    private Path writeInvalidFile(int references) throws IOException {
        List<String> instances = new ArrayList<>(List.of("#1=GADGET();"));
        for (int i = 0; i < references; i++) {
            instances.add("#" + (i + 2) + "=VERTEX_POINT('',#999);");
        }
        return Files.writeString(folder.resolve("a.stp"), part21(instances.toArray(new String[0])));
    }

    @Test
    void textIsGroupedByCodeWithErrorsFirst() throws IOException {
        Path file = writeInvalidFile(103);
        List<String> lines = CommandRun.of("validate", file, "--check", "structure")
                .out()
                .replace(file.toString(), "a.stp")
                .lines()
                .toList();

        assertThat(lines.get(0)).isEqualTo("reference.missing: 103 findings");
        assertThat(lines.subList(1, 101))
                .allMatch(line -> line.matches("a.stp:\\d+:1: error: .* \\[reference.missing]"));
        assertThat(lines.subList(101, 104))
                .containsExactly("  and 3 more; --all-findings lists them", "", "entity.unknown: 1 finding");
        assertThat(lines.get(104)).startsWith("a.stp:8:1: warning: ");
        assertThat(lines.get(106)).startsWith("a.stp: not checked: ");
        assertThat(lines.get(107)).isEqualTo("a.stp: invalid, incomplete: 103 errors and 1 warning in 104 instances");
    }

    @Test
    void validateChecksTheRulesAndConvertDoesNot() throws IOException {
        Path schema = Files.writeString(
                folder.resolve("shop.exp"),
                "SCHEMA shop; ENTITY bolt; width : REAL; WHERE wr1: width > 0; END_ENTITY; END_SCHEMA;");
        Path file = Files.writeString(
                folder.resolve("a.stp"), part21("#1=BOLT(-1.);").replace("AP242", "SHOP"));
        assertThat(CommandRun.of("validate", file, "--schema", schema).out()).startsWith("bolt.wr1: 1 finding");
        assertThat(CommandRun.of("validate", file, "--schema", schema, "--ignore", "bolt.*")
                        .status())
                .isZero();
        assertThat(CommandRun.of("convert", file, "--schema", schema).err()).isEmpty();

        Stepstream library = Stepstream.create().withSchema(schema.toString());
        assertThat(library.validate(file).counts()).containsOnlyKeys("bolt.wr1");
        assertThat(library.withCheck(Check.STRUCTURE).validate(file).counts()).isEmpty();
        assertThat(library.convert(file, folder.resolve("a.json")).counts()).isEmpty();
    }

    @Test
    void acceptedCodesChangeTheExitStatusAndAreShown() throws IOException {
        Path file = writeInvalidFile(2);
        assertThat(CommandRun.of("validate", file).status()).isOne();
        assertThat(CommandRun.of("validate", file, "--warn", "reference.missing")
                        .status())
                .isZero();
        assertThat(CommandRun.of("validate", file, "--warn", "reference.missing", "--strict")
                        .status())
                .isOne();

        CommandRun run = CommandRun.of(
                "convert", file, "--strict", "--ignore", "xml.id,REFERENCE.*", "--ignore", "entity.unknown");
        assertThat(run.status()).isZero();
        assertThat(run.err().lines())
                .containsExactlyInAnyOrder(
                        file + ": ignored: 2 findings [reference.missing]",
                        file + ": ignored: 1 finding, 1 not checked [entity.unknown]");
        assertThat(CommandRun.of("validate", file, "--ignore", "datum").status())
                .isEqualTo(2);
    }

    @Test
    void changeOfTheAcceptedCodesConvertsAFolderAgain(@TempDir Path out) throws IOException {
        writeInvalidFile(1);
        CommandRun.of("convert", folder, "-o", out, "--warn", "reference.missing");
        assertThat(CommandRun.of("convert", folder, "-o", out, "--ignore", "reference.missing")
                        .err())
                .contains("1 converted");
    }

    @Test
    void jsonListsWhatWasIgnored() throws IOException {
        String json = CommandRun.of(
                        "validate", writeInvalidFile(2), "--report", "json", "--ignore", "reference.missing")
                .out();
        assertThat(JsonSchemas.validate("report", json)).isEmpty();
        assertThat(json).contains("\"ignored\":[{\"code\":\"reference.missing\",\"findings\":2,\"not_evaluated\":0}]");
    }

    @Test
    void xmlIsOneDocumentForAllInputs() throws Exception {
        writeInvalidFile(2);
        Files.copy(SAMPLES.resolve("truncated.stp"), folder.resolve("b.stp"));
        Files.createSymbolicLink(folder.resolve("c.stp"), folder.resolve("gone"));
        Files.copy(SAMPLES.resolve("bracket.stp"), folder.resolve("d.stp"));

        Document xml = parseAndValidate(CommandRun.of(
                        "validate", folder, "--report", "xml", "--check", "structure", "--ignore", "entity.unknown")
                .out());

        assertThat(xpath(xml, "count(/reports/report)")).isEqualTo("4");
        assertThat(xpath(xml, "//report[1]/count[@code='reference.missing']")).isEqualTo("2");
        assertThat(xpath(xml, "//report[1]/finding[@instance=3][@line=10][@column=1]"))
                .contains("#999");
        assertThat(xpath(xml, "//report[1]/ignored[@findings=1][@not_evaluated=1]/@code"))
                .isEqualTo("entity.unknown");
        assertThat(xpath(xml, "//report[2]/not_evaluated/@code")).isEqualTo("document.unreadable");
        assertThat(xpath(xml, "//report[3][@valid='false']/finding/@code")).isEqualTo("input.unreadable");
        assertThat(xpath(xml, "//report[4][@valid='true'][@complete='true']/@name"))
                .endsWith("d.stp");
    }

    @Test
    void wrongUsagePrintsNoXml() throws IOException {
        CommandRun run = CommandRun.of("validate", writeInvalidFile(1), "--report", "xml", "--schema", "nothing");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void anyTextIsSafeInXml() throws Exception {
        String kept = "<a b=\"c\">&amp;]]>\t\r\n ü " + Character.toString(0x1F529) + (char) 0x85;
        String name = kept + (char) 0 + (char) 0x1B + (char) 0xD800 + (char) 0xFFFF;
        byte[] bytes = part21().replace("AP242", "<&\\X\\01>").getBytes(UTF_8);
        Report report;
        try (io.stepstream.Document document = Documents.STEPSTREAM.open(new ByteArrayInputStream(bytes), name)) {
            report = document.report();
        }

        Document xml = parseAndValidate(report.toXml());

        assertThat(report.toXml()).contains(">\n    <finding ");
        assertThat(xpath(xml, "/report/@name")).isEqualTo(kept + "\\u0000\\u001b\\ud800\\uffff");
        assertThat(xpath(xml, "/report/finding[@code='schema.unknown']")).contains("'<&\\u0001>'");
    }

    @Test
    void jaxbIsLoadedOnlyForXml() throws Exception {
        assertThat(classesLoadedBy("json")).doesNotContain("jakarta.xml.bind");
        assertThat(classesLoadedBy("xml")).contains("jakarta.xml.bind");
    }

    private String classesLoadedBy(String report) throws Exception {
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-verbose:class",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "validate",
                        writeInvalidFile(1).toString(),
                        "--report",
                        report)
                .redirectErrorStream(true)
                .start();
        String log = new String(java.getInputStream().readAllBytes(), UTF_8);
        assertThat(java.waitFor()).isOne();
        assertThat(log).contains("reference.missing");
        return log;
    }

    private static Document parseAndValidate(String xml) throws Exception {
        Document document = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)));
        SchemaFactory.newDefaultInstance()
                .newSchema(new File("xsd/report.xsd"))
                .newValidator()
                .validate(new DOMSource(document));
        return document;
    }

    private static String xpath(Document xml, String path) throws Exception {
        return XPathFactory.newDefaultInstance().newXPath().evaluate(path, xml);
    }
}
