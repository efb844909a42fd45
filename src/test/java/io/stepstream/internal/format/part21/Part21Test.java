package io.stepstream.internal.format.part21;

import static io.stepstream.Documents.convert;
import static io.stepstream.Documents.part21;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Documents;
import io.stepstream.Format;
import io.stepstream.internal.base.concurrent.Parallelism;
import io.stepstream.internal.base.finding.FindingCollector;
import io.stepstream.internal.base.limit.Limits;
import io.stepstream.internal.format.ReaderContext;
import io.stepstream.internal.schema.catalog.Catalog;
import io.stepstream.internal.store.instance.Instance;
import io.stepstream.internal.store.instance.InstanceTypes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Part21Test {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'it''s'                     | 'it''s'
            'a\\\\b'                    | 'a\\\\b'
            '\\X\\E9'                   | '\\X2\\00E9\\X0\\'
            '\\S\\D'                    | '\\X2\\00C4\\X0\\'
            '\\PE\\\\S\\D'              | '\\X2\\0424\\X0\\'
            '\\X2\\03A903A9\\X0\\a'     | '\\X2\\03A903A9\\X0\\a'
            '\\X4\\0001F642\\X0\\'      | '\\X4\\0001F642\\X0\\'
            '\\X4\\000003A9\\X0\\'      | '\\X2\\03A9\\X0\\'
            '\\X\\00\\X\\0A'            | '\\X2\\0000000A\\X0\\'
            'Ø20'                       | '\\X2\\00D8\\X0\\20'
            "3A0"                       | "3A0"
            +007                        | 7
            -0.10000000000000000000001  | -0.10000000000000000000001
            1.5E+400                    | 1.5E+400
            123456789012345678901234567890 | 123456789012345678901234567890
            ( (1 , $) , ( ) , *)        | ((1,$),(),*)
            A(B((.X1.,#01)))            | A(B((.X1.,#1)))
            """)
    void valueIsWrittenStrictlyAndSurvivesEachFormat(String written, String strict) {
        String file = part21("#1=VENDOR_THING(" + written + ");");
        assertThat(convert(file, Format.P21)).isEqualTo(part21("#1=VENDOR_THING(" + strict + ");"));
        assertThat(Documents.roundTrip(Documents.STEPSTREAM, file.getBytes(UTF_8)))
                .isEqualTo(convert(file, Format.P21));
    }

    @Test
    void integerInARealAttributeGetsItsPoint() {
        assertThat(convert(part21("#1=DIRECTION('',(1,0));"), Format.P21)).contains("#1=DIRECTION('',(1.,0.));");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 64})
    void fastPathsAgreeWithThePlainOnesWhereverTheBufferEnds(int bufferSize) throws IOException {
        String bracket = new String(Documents.bytes(Documents.SAMPLES.resolve("bracket.stp")), UTF_8);
        String odd = part21("#1 = THING ('a''b' , '' ,1.e5,00.5,1.E,-,.A.B,.a.,#1A,'\\S\\'',\"0f\",1.#INF) ;")
                .replace("\n", "\r\n");
        for (String file : List.of(bracket, odd)) {
            assertThat(read(file, bufferSize)).isEqualTo(read(file, 1 << 16)).hasSizeGreaterThan(1);
        }
    }

    private static List<Object> read(String file, int bufferSize) throws IOException {
        FindingCollector findings = new FindingCollector(true);
        InstanceTypes types = new InstanceTypes(Catalog.builtIn("ap242"), Limits.DEFAULT);
        ReaderContext context = new ReaderContext(findings, Limits.DEFAULT, null, (header, recorded, at) -> types);
        List<Object> read = new ArrayList<>();
        try (Part21Reader reader = new Part21Reader(
                () -> new ByteArrayInputStream(file.getBytes(UTF_8)), context, new Parallelism(1, bufferSize))) {
            for (Instance instance = reader.next(); instance != null; instance = reader.next()) {
                read.add(List.of(instance.id(), instance.type().name(), instance.values(), instance.position()));
            }
            read.add(reader.header());
        }
        read.addAll(findings.findings());
        return read;
    }
}
