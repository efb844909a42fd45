package io.stepstream.internal.format.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvWriterTest {
    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+A1", "-A1", "@SUM(A1)", " =1", "＝1", "00123", "1.10", "1E5", "1-2", "MAR1", "'a"})
    void textThatASpreadsheetWouldRunOrChangeGetsAnApostrophe(String text) throws IOException {
        assertThat(row(text)).isEqualTo("'" + text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bolt", "1", "10", "1.5", "A-B", "⌀20 +0.05/-0.10", "M6x20", ""})
    void otherTextIsUnchanged(String text) throws IOException {
        assertThat(row(text)).isEqualTo(text);
    }

    @Test
    void separatorsAreQuotedAndAFormulaAfterOneGetsAnApostrophe() throws IOException {
        assertThat(row("a,\"b\"", "c;=1", "d\n=2")).isEqualTo("\"a,\"\"b\"\"\",\"c;'=1\",\"d\n'=2\"");
    }

    @Test
    void numbersArePlainAndKeepTheirSign() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CsvWriter csv = new CsvWriter(out);
        csv.writeNumber(new BigDecimal("-1E-7"))
                .writeNumber(null)
                .writeNumber(3)
                .endRow();
        csv.flush();
        assertThat(out.toString(UTF_8)).isEqualTo("\uFEFF-0.0000001,,3\r\n");
    }

    private static String row(String... cells) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CsvWriter csv = new CsvWriter(out);
        csv.writeRow(cells);
        csv.flush();
        String all = out.toString(UTF_8);
        return all.substring(1, all.length() - 2);
    }
}
