package io.stepstream.internal.format.part21;

import static io.stepstream.Documents.part21;
import static io.stepstream.internal.format.part21.Part21Assertions.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Documents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the refusal of files that are unreadable or ambiguous, or from which data would be lost. */
class RefusalsTest {
    private static final String FILE = part21("#1=THING('a',/* b */1.5);");
    private static final String END = "END-ISO-10303-21;\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `#1=A('it's');`       | 10 | an apostrophe in a string must be doubled
            `#1=A(‘a’);`          | 6  | curly quotation mark
            `#1=A("two words");`  | 10 | a string stands between apostrophes
            `#1=A(1 000.);`       | 8  | expected ',' or ')'
            `#1=A(1\u00A0000.);`  | 9  | expected ',' or ')'
            `#1=A(−1.);`          | 6  | only ASCII may stand
            `#1=A(1) #2=A(2);`    | 9  | expected ';' after the instance
            `#1=A((1);`           | 9  | expected ',' or ')'
            `#1=A(1); // note`    | 10 | a comment is written /* so */
            <<<<<<< ours        | 1  | merge conflict
            `#1=A(1); my note`    | 10 | found 'my', but expected an instance
            A(1);               | 1  | an instance such as #12=
            """)
    void refusalNamesThePlaceAndTheCause(String line, int column, String cause) {
        assertThat(refusal(part21(line), "syntax.unexpected").describe("a"))
                .startsWith("a:8:" + column + ":")
                .contains(cause);
    }

    @Test
    void zeroBytesAmongTheInstancesAreRefused() {
        assertThat(refusal(part21("#1=A();", "\0".repeat(512), "#9=A();"), "syntax.unexpected")
                        .message())
                .contains("failed copy");
    }

    @Test
    void fileThatIsTruncatedAnywhereIsRefused() {
        for (int length = 1; length < FILE.length() - ";\n".length(); length++) {
            String cut = FILE.substring(0, length);
            assertThat(Documents.report(cut).refused()).as(cut).isTrue();
        }
    }

    @Test
    void missingLastLineIsRefusedAsTruncation() {
        assertThat(refusal(FILE.replace(END, ""), "syntax.truncated").message()).contains("lacks just that line");
    }

    @ParameterizedTest
    @ValueSource(strings = {END, END + "\u001A\uFEFF", END + "parts/*.stp\n", "END-ISO-10303-21\n"})
    void secondFileJoinedToTheFirstIsNotDropped(String joint) {
        assertThat(refusal(FILE.replace(END, joint) + FILE, "syntax.second_document")
                        .message())
                .contains("split the file");
    }

    @ParameterizedTest
    @ValueSource(strings = {END, "END-ISO-10303-21\n"})
    void instanceAfterTheEndIsNotDropped(String end) {
        assertThat(refusal(FILE.replace(END, end) + "#2=A();", "syntax.instance_after_end")
                        .line())
                .isEqualTo(11);
    }

    @Test
    void numberThatDiffersOnlyByZeroesIsADuplicate() {
        assertThat(refusal(part21("#1=A();", "#01=B();"), "instance.duplicate").line())
                .isEqualTo(9);
    }
}
