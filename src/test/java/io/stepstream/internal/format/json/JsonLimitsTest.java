package io.stepstream.internal.format.json;

import static io.stepstream.Documents.STEPSTREAM;
import static io.stepstream.Documents.codes;
import static io.stepstream.Documents.convert;
import static io.stepstream.Documents.part21;
import static io.stepstream.Documents.report;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Format;
import io.stepstream.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonLimitsTest {
    /** The piece is repeated 300 times in place of the @, which exceeds a limit of 200 but not one of 10,000. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            string   | x             | {"instances":[{"id":1,"type":"a","parameters":["@"]}]}
            string   | é             | {"instances":[{"id":1,"type":"a","parameters":[{"string":"@"}]}]}
            string   | 1             | {"instances":[{"id":1,"type":"a","parameters":[@]}]}
            instance | 1,            | {"instances":[{"id":1,"type":"a","parameters":[@1]}]}
            instance | {"type":"a"}, | {"instances":[{"id":1,"records":[@{"type":"a"}]}]}
            types    | point+        | {"instances":[{"id":1,"type":"@point"}]}
            header   | null,         | {"header":{"file_name":{"author":[@null]}}}
            header   | a             | {"header":{"other":[{"type":"@","parameters":[]}]}}
            header   | a             | {"header":{},"anchors":[{"name":"@","value":1}]}
            header   | a             | {"header":{},"anchors":[{"name":"a","value":1,"tags":[{"name":"@","value":1}]}]}
            header   | a             | {"header":{},"signatures":["@"]}
            """)
    void inputOverALimitIsRefusedWithTheLimitsName(String limit, String piece, String template) {
        byte[] json = template.replace("@", piece.repeat(300)).getBytes(UTF_8);
        Report report = report(STEPSTREAM.withLimit(limit, 200), json);
        assertThat(report.refused()).isTrue();
        assertThat(codes(report)).contains("limit." + limit);
        assertThat(report(STEPSTREAM.withLimit(limit, 10_000), json).refused()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [                        | ]
            {"type":"a","value":     | }
            {"parameters":[1,        | ],"type":"a"}
            """)
    void deepNestingIsRefused(String open, String close) {
        for (int depth : new int[] {65, 50_000}) {
            String value = open.repeat(depth) + "1" + close.repeat(depth);
            Report report = report("{\"instances\":[{\"id\":1,\"type\":\"a\",\"parameters\":[" + value + "]}]}");
            assertThat(codes(report)).contains("limit.nesting");
        }
    }

    @Test
    void nestingThatPart21AllowsIsReadFromJsonToo() {
        String original = part21("#1=(A(" + "B(1,".repeat(60) + "1" + ")".repeat(60) + "));");
        assertThat(convert(convert(original, Format.JSON), Format.P21)).isEqualTo(original);
    }
}
