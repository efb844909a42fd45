package io.stepstream.internal.format.part21;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Check;
import io.stepstream.Document;
import io.stepstream.Documents;
import io.stepstream.Format;
import io.stepstream.Report;
import io.stepstream.Stepstream;
import io.stepstream.diagnostic.Finding;
import io.stepstream.model.Value;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Assertions about how a Part 21 file is read. By default only syntax is checked, so all findings are the reader's. */
final class Part21Assertions {
    static final Stepstream SYNTAX = Documents.STEPSTREAM.withCheck(Check.SYNTAX);

    private Part21Assertions() {}

    /** Returns a file whose only instance, #1 on line 8, has these parameters and an entity that no schema has. */
    static String fileWithParameters(String parameters) {
        return Documents.part21("#1=THING(" + parameters + ");");
    }

    static void assertReads(String file, String expected, String... codes) {
        assertReads(SYNTAX, file.getBytes(UTF_8), expected, codes);
    }

    /**
     * Asserts that the file has exactly these findings, and converts to the expected Part 21 both directly and through
     * each other format.
     */
    static void assertReads(Stepstream stepstream, byte[] file, String expected, String... codes) {
        assertThat(Documents.codes(Documents.report(stepstream, file))).containsExactlyInAnyOrder(codes);
        for (Format between : Format.values()) {
            byte[] back = Documents.convert(SYNTAX, Documents.convert(stepstream, file, between), Format.P21);
            assertThat(withFractions(new String(back, UTF_8)))
                    .as("by way of %s", between)
                    .isEqualTo(withFractions(expected));
        }
        assertThat(new String(Documents.convert(stepstream, file, Format.P21), UTF_8))
                .isEqualTo(expected);
    }

    /** Rewrites {@code 1.} as {@code 1.0}, as a round trip through JSON does. */
    static String withFractions(String part21) {
        return part21.replaceAll("(\\d\\.)([,)E])", "$10$2");
    }

    /** Returns the string that is the first value of #1. */
    static String firstString(Stepstream stepstream, byte[] file) {
        try (Document document = stepstream.open(new ByteArrayInputStream(file), "test")) {
            return ((Value.Text) document.instance(1).orElseThrow().parameters().get(0)).value();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String firstString(String string) {
        return firstString(SYNTAX, fileWithParameters(string).getBytes(UTF_8));
    }

    static Finding finding(Report report, String code) {
        List<Finding> found = report.findings().stream()
                .filter(finding -> finding.code().equals(code))
                .toList();
        assertThat(found).as("%s among %s", code, report.findings()).hasSize(1);
        return found.get(0);
    }

    static Finding refusal(String file, String code) {
        Report report = Documents.report(file);
        assertThat(report.refused()).as("refused, with %s", report.findings()).isTrue();
        return finding(report, code);
    }
}
