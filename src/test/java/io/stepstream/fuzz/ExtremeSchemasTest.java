package io.stepstream.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tests depths and lengths that a fuzzer's small inputs do not reach. Each schema must compile or throw a
 * SchemaException.
 */
class ExtremeSchemasTest {
    private static final int DEPTH = 20_000;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TYPE t = STRING(@); END_TYPE;                 | (                 | 1       | )
            TYPE t = STRING(@); END_TYPE;                 | 0+                | 1       | ''
            TYPE t = STRING(@); END_TYPE;                 | -(                | 1       | )
            TYPE t = STRING(@); END_TYPE;                 | ''                | a       | .a[1]
            TYPE t = @; END_TYPE;                         | 'LIST OF '        | REAL    | ''
            ENTITY e SUPERTYPE OF (@); END_ENTITY;        | ONEOF(            | e       | )
            ENTITY e SUPERTYPE OF (@); END_ENTITY; ENTITY f SUBTYPE OF (e); END_ENTITY; | 'f AND ' | f | ''
            PROCEDURE p; @ END_PROCEDURE;                 | 'IF TRUE THEN '   | RETURN; | END_IF;
            @                                             | PROCEDURE p;      | ''      | END_PROCEDURE;
            @                                             | (*                | ''      | *)
            """)
    void deepNestingCompilesOrIsRefused(String frame, String open, String core, String close) {
        assertCompilesOrIsRefused(frame.replace("@", open.repeat(DEPTH) + core + close.repeat(DEPTH)));
    }

    /** In each link of the chain, # stands for the link's number and + for the number of the next link. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @ TYPE t_# = REAL; END_TYPE;   | TYPE t_# = t_+; END_TYPE;
            @ TYPE t_# = REAL; END_TYPE;   | TYPE t_# = LIST OF t_+; END_TYPE;
            @ TYPE t_# = REAL; END_TYPE;   | TYPE t_# = SELECT (t_+); END_TYPE;
            @ TYPE t_# = EXTENSIBLE SELECT; END_TYPE; | TYPE t_# = EXTENSIBLE SELECT BASED_ON t_+; END_TYPE;
            @ ENTITY e_#; END_ENTITY;      | ENTITY e_# SUBTYPE OF (e_+); END_ENTITY;
            CONSTANT @ c_# : INTEGER := 0; END_CONSTANT; TYPE t = STRING(c_0); END_TYPE; | c_# : INTEGER := c_+ + c_+ + c_+;
            @ ENTITY e; END_ENTITY;        | END_SCHEMA; SCHEMA s_#; USE FROM s;
            """)
    void longChainCompilesOrIsRefused(String frame, String link) {
        for (int length : new int[] {60, 5_000}) {
            String links = IntStream.range(0, length)
                    .mapToObj(n -> link.replace("_#", "_" + n).replace("_+", "_" + (n + 1)))
                    .collect(joining("\n"));
            assertCompilesOrIsRefused(frame.replace("_#", "_" + length).replace("@", links));
        }
    }

    private static void assertCompilesOrIsRefused(String body) {
        byte[] text = ("SCHEMA s;\n" + body + "\nEND_SCHEMA;").getBytes(UTF_8);
        assertThatCode(() -> ExpressTarget.fuzzerTestOneInput(text)).doesNotThrowAnyException();
    }
}
