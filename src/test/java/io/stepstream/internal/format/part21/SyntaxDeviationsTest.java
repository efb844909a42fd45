package io.stepstream.internal.format.part21;

import static io.stepstream.Documents.part21;
import static io.stepstream.internal.format.part21.Part21Assertions.assertReads;
import static io.stepstream.internal.format.part21.Part21Assertions.fileWithParameters;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Documents;
import io.stepstream.Report;
import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Severity;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the deviations from Part 21 that exporters and editors cause, and that are tolerated as unambiguous. */
class SyntaxDeviationsTest {
    private static final String PLAIN =
            part21("#10=THING('it''s \\X2\\03A9\\X0\\',-12.5E-3,.ON.,\"0F\",(#20,$),SIZE(42));", "#20=(A()B(*));");

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", "\n\r", "\r\r\n", "", " \t\n", "\n\f", "\u000B"})
    void anyLineEndIsAccepted(String lineEnd) {
        assertReads(PLAIN.replace("\n", lineEnd), PLAIN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void eachKindOfLineEndCountsAsOneLine(String lineEnd) {
        Finding finding =
                Part21Assertions.refusal(fileWithParameters("1 2").replace("\n", lineEnd), "syntax.unexpected");
        assertThat(finding.describe("a")).startsWith("a:8:12:");
    }

    @Test
    void lineMayBreakAfterEveryCharacter() {
        assertReads(PLAIN.replaceAll("(.)", "$1\r\n"), PLAIN, "string.line_break");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/**/", " /* it's; #9=X(), */ ", "/***/", "/* /* ä\nENDSEC; **/"})
    void commentMayStandAroundEveryPunctuationMark(String comment) {
        String commented = PLAIN.replace("2;1", "level").replaceAll("[(),=;]", "<$0<");
        assertReads(commented.replace("<", comment).replace("level", "2;1"), PLAIN);
    }

    @Test
    void lowerCaseIsReadAsCapitalsOutsideStrings() {
        String file = part21("#1=THING('small',.ON.,\"0F\",SIZE(1));");
        assertReads(file.toLowerCase(Locale.ROOT).replace("ap242", "AP242"), file, "syntax.lower_case");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"From: a@b\n\nit's attached\n", "<<<<<<< ours\n", "Accept: */*\n\n", "see http://*.x\n", "??"})
    void textBeforeTheStartIsLeftOut(String text) {
        assertReads(text + PLAIN + "/* end */", PLAIN, "syntax.text_before");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-- \nit's sent from my desk", "/* never closed", "END-ISO-10303-21;\n", "ÿÿ"})
    void textAfterTheEndIsLeftOut(String text) {
        assertReads(PLAIN + text, PLAIN, "syntax.text_after");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u001A", "\0\0\0\0", "\u001A\u001A\r\n", "   \n\n"})
    void paddingAtTheEndIsIgnored(String padding) {
        assertReads(PLAIN + padding, PLAIN);
    }

    @Test
    void lastSemicolonMayBeMissing() {
        assertReads(PLAIN.replace("END-ISO-10303-21;\n", "END-ISO-10303-21"), PLAIN, "syntax.missing_semicolon");
    }

    @Test
    void doubledSemicolonsCountOnce() {
        assertReads(PLAIN.replace(");", ");;"), PLAIN, "syntax.extra_semicolon");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u00A0", "\u202F", "\u3000", "\u200B", "\uFEFF"})
    void unicodeSpacesBetweenTokensAreReadAsBlanks(String blank) {
        assertReads(PLAIN.replace(",", "," + blank).replace("\n#", "\n" + blank + "#"), PLAIN, "syntax.blank");
    }

    @Test
    void noBreakSpaceOfLatin1IsABlankButStaysItselfInAString() {
        byte[] file = fileWithParameters("1,\u00A0'\u00A0'").getBytes(ISO_8859_1);
        assertReads(
                Part21Assertions.SYNTAX,
                file,
                fileWithParameters("1,'\\X2\\00A0\\X0\\'"),
                "syntax.blank",
                "string.encoding");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1E-05                | 1.E-05               | number.spelling
            2.5e3                | 2.5E3                | number.spelling
            .5,-.25              | 0.5,-0.25            | number.spelling
            1.5D+03,-2.d-1       | 1.5E+03,-2.E-1       | number.spelling
            +1.,-0.,00.10        | 1.,-0.,0.10          |
            1.#INF,-1.#IND00     | 1.#INF,-1.#IND00     | number.not_finite
            1.#QNAN,inf,NaN.     | 1.#QNAN,inf,NaN.     | number.not_finite
            -nan(ind),-nan(ind). | -nan(ind),-nan(ind). | number.not_finite
            ,1,,(2,),            | $,1,$,(2,$),$        | syntax.empty_parameter
            1,1.2.3,2            | 1,1.2.3,2            | value.unreadable
            1D3                  | 1D3                  | value.unreadable
            1.5-100              | 1.5-100              | value.unreadable
            .T                   | .T                   | value.unreadable
            "4FG"                | "4FG"                | value.unreadable
            'C:\\new\\'          | 'C:\\\\new\\\\'      | string.backslash
            '\\X2\\00E\\X0\\'    | '\\\\X2\\\\00E\\\\X0\\\\' | string.backslash
            '\\X\\G1'            | '\\\\X\\\\G1'        | string.backslash
            '\\X4\\00110000\\X0\\' | '\\\\X4\\\\00110000\\\\X0\\\\' | string.backslash
            'a\\S\\''b'          | 'a\\X2\\00A7\\X0\\b' | string.shift_doubled
            'a\tb'               | 'a\\X2\\0009\\X0\\b' | string.control
            """)
    void oddValueSurvivesEachFormat(String written, String strict, String code) {
        assertReads(
                fileWithParameters(written),
                fileWithParameters(strict),
                code == null ? new String[0] : new String[] {code});
    }

    @Test
    void infinityInAKnownEntitySurvivesEachFormat() {
        String file = part21("#1=CARTESIAN_POINT('',(1.#INF,-nan(ind),2.));");
        assertReads(file, file, "number.not_finite");
    }

    @Test
    void bareNumberInASelectStaysBare() {
        String file =
                part21("#1=LENGTH_MEASURE_WITH_UNIT(2.5,#2);", "#2=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.));");
        assertReads(Documents.STEPSTREAM, file.getBytes(UTF_8), file, "select.untyped");
    }

    @Test
    void zeroPaddedNumberNamesTheSameInstance() {
        assertReads(
                part21("#007=THING(#0000000000000000000000007,#0);", "#0=THING();"),
                part21("#7=THING(#7,#0);", "#0=THING();"));
    }

    @Test
    void userDefinedEntitiesAndTypesAreKept() {
        String file = part21("#1=!OURS(!SIZE(1.),#2);", "#2=(!A(1)!B(2));");
        assertReads(file, file);
    }

    @Test
    void recordsMayHaveCommasBetweenThem() {
        assertReads(part21("#1=(A(1),B(2));"), part21("#1=(A(1)B(2));"), "syntax.record_comma");
    }

    @Test
    void instancesInAScopeAreKept() {
        assertReads(part21("#1=&SCOPE #2=B(); ENDSCOPE /#2/ A(#2);"), part21("#2=B();", "#1=A(#2);"), "syntax.scope");
    }

    @Test
    void repeatedDeviationIsOneWarningWithItsFirstPositionAndCount() {
        Report report = Documents.report(part21("#1=THING(.5);", "#2=THING(.5,.5);"));
        Finding finding = Part21Assertions.finding(report, "number.spelling");
        assertThat(finding.severity()).isEqualTo(Severity.WARNING);
        assertThat(finding.describe("a")).startsWith("a:8:10:");
        assertThat(finding.message()).contains("3 ");
    }
}
