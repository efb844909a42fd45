package io.stepstream.internal.format.part21;

import static io.stepstream.internal.format.part21.Part21Assertions.SYNTAX;
import static io.stepstream.internal.format.part21.Part21Assertions.fileWithParameters;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Documents;
import io.stepstream.Stepstream;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests non-ASCII bytes in Part 21 strings. */
class EncodingsTest {
    /** The second byte of 表, ソ, 能, 乗, 功 and 蓋 is a backslash in the code page of its row. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            windows-1252, windows-1252, Größe 5 € „neu“
            windows-1250, windows-1250, Łożysko
            windows-1251, windows-1251, Втулка
            Shift_JIS,    Shift_JIS,    表示ソ能
            Shift_JIS,    Shift_JIS,    ﾎﾞﾙﾄ表S表
            Shift_JIS,    windows-31j,  ①㈱ソ
            GBK,          GBK,          零件乗
            GB2312,       GBK,          乗X2乗
            GBK,          GB18030,      直径Ø
            Big5,         Big5,         功蓋
            EUC-KR,       x-windows-949, 똠부품
            """)
    void namedCodePageIsReadAndSurvivesEachFormat(Charset named, Charset actual, String text) {
        Stepstream stepstream = SYNTAX.withEncoding(named);
        byte[] file = fileWithParameters("'" + text + "',2").getBytes(actual);
        assertThat(Part21Assertions.firstString(stepstream, file)).isEqualTo(text);
        Part21Assertions.assertReads(
                stepstream,
                file,
                Documents.roundTrip(
                        SYNTAX, fileWithParameters("'" + text + "',2").getBytes(UTF_8)),
                "string.code_page");
    }

    @Test
    void escapeAfterASecondByteThatIsABackslashIsResolved() {
        Charset japanese = Charset.forName("Shift_JIS");
        byte[] file = fileWithParameters("'表\\X2\\03A9\\X0\\表\\\\'").getBytes(japanese);
        assertThat(Part21Assertions.firstString(SYNTAX.withEncoding(japanese), file))
                .isEqualTo("表Ω表\\");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            windows-1252, Größe der Welle
            windows-1251, Втулка опорная
            Shift_JIS,    フィレット1
            GBK,          未知零件
            windows-1252, Peça à côté
            windows-1251, Ось Вал
            GBK,          涝蛋瓜
            Shift_JIS,    表クイ
            EUC-KR,       볼트 너트 와셔
            """)
    void unnamedCodePageIsLatin1WithAWarningThatNamesTheLikelyOne(Charset actual, String text) {
        byte[] file = fileWithParameters("'" + text + "'").getBytes(actual);
        assertThat(Part21Assertions.firstString(SYNTAX, file).getBytes(ISO_8859_1))
                .isEqualTo(text.getBytes(actual));
        assertThat(Part21Assertions.finding(Documents.report(SYNTAX, file), "string.encoding")
                        .message())
                .contains("--encoding " + actual);
    }

    @Test
    void characterThatALineEndSplitsIsJoined() {
        byte[] file = fileWithParameters("'\u00E2\u0082\r\n\u00AC'").getBytes(ISO_8859_1);
        assertThat(Part21Assertions.firstString(SYNTAX, file)).isEqualTo("€");
    }

    @Test
    void rawUtf8IsNoDeviationInEdition3() {
        String expected = fileWithParameters("'\\X2\\03A9\\X0\\'");
        Part21Assertions.assertReads(fileWithParameters("'Ω'"), expected, "string.utf8");
        Part21Assertions.assertReads(fileWithParameters("'Ω'").replace("2;1", "4;1"), expected.replace("2;1", "4;1"));
    }

    @Test
    void stringThatIsValidInBothUtf8AndTheCodePageIsReported() {
        Stepstream western = SYNTAX.withEncoding(Charset.forName("windows-1252"));
        Part21Assertions.assertReads(
                western,
                fileWithParameters("'ä'").getBytes(UTF_8),
                fileWithParameters("'\\X2\\00E4\\X0\\'"),
                "string.ambiguous");
    }

    @Test
    void bytesThatTheNamedCodePageLacksAreKept() {
        Stepstream chinese = SYNTAX.withEncoding(Charset.forName("GBK"));
        byte[] file = fileWithParameters("'é'").getBytes(ISO_8859_1);
        Part21Assertions.assertReads(chinese, file, fileWithParameters("'\\X2\\00E9\\X0\\'"), "string.encoding");
    }
}
