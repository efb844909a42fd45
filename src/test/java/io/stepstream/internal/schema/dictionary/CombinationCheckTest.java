package io.stepstream.internal.schema.dictionary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CombinationCheckTest {
    private static final Dictionary FASTENERS = Schemas.compile("""
            ENTITY screw ABSTRACT SUPERTYPE OF (ONEOF (flat, round) AND ONEOF (metric, inch) ANDOR coated); END_ENTITY;
            ENTITY flat SUBTYPE OF (screw); END_ENTITY;
            ENTITY round SUBTYPE OF (screw); END_ENTITY;
            ENTITY metric SUBTYPE OF (screw); END_ENTITY;
            ENTITY inch SUBTYPE OF (screw); END_ENTITY;
            ENTITY coated SUBTYPE OF (screw); END_ENTITY;
            ENTITY nut; END_ENTITY;
            ENTITY hex SUBTYPE OF (nut); END_ENTITY;
            ENTITY wing SUBTYPE OF (nut); END_ENTITY;
            ENTITY locking SUBTYPE OF (nut); END_ENTITY;
            ENTITY odd SUBTYPE OF (hex, wing); END_ENTITY;
            ENTITY captive SUBTYPE OF (hex, coated); END_ENTITY;
            SUBTYPE_CONSTRAINT nuts FOR nut; ABSTRACT SUPERTYPE; TOTAL_OVER (hex, wing); ONEOF (hex, wing);
            END_SUBTYPE_CONSTRAINT;
            ENTITY pin SUPERTYPE OF (ONEOF (a AND b, a AND c)); END_ENTITY;
            ENTITY a SUBTYPE OF (pin); END_ENTITY;
            ENTITY b SUBTYPE OF (pin); END_ENTITY;
            ENTITY c SUBTYPE OF (pin); END_ENTITY;""");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "flat+metric",
                "round+inch+coated",
                "coated",
                "hex+locking",
                "odd",
                "captive+flat+inch+locking",
                "pin",
                "a+b",
                "a+c"
            })
    void allowedCombinationHasNoError(String names) {
        assertThat(Schemas.complex(FASTENERS, names).combinationError()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            screw           | screw is ABSTRACT, so an instance must also be one of its subtypes
            nut             | nut is ABSTRACT, so an instance must also be one of its subtypes
            flat+round+inch | flat and round exclude each other (ONEOF in screw)
            flat            | an instance of flat must also be inch or metric (AND in screw)
            hex+wing        | hex and wing exclude each other (ONEOF in SUBTYPE_CONSTRAINT nuts)
            locking         | every nut must also be hex or wing (TOTAL_OVER in SUBTYPE_CONSTRAINT nuts)
            coated+hex      | coated and hex have no supertype in common, so one instance cannot be both
            a+b+c           | a, b and c exclude each other (ONEOF in pin)
            """)
    void errorNamesTheConstraint(String names, String error) {
        assertThat(Schemas.complex(FASTENERS, names).combinationError()).isEqualTo(error);
    }

    /** The schema has 2^60 paths through its supertypes, and more combinations than that. */
    @Test
    void stackedDiamondsAreNotEnumerated() {
        StringBuilder text = new StringBuilder("ENTITY l0; x : REAL; END_ENTITY; ENTITY r0; END_ENTITY;");
        for (int i = 1; i <= 60; i++) {
            for (String side : List.of("l", "r")) {
                text.append("ENTITY %s%d SUBTYPE OF (l%d, r%3$d); SELF\\l0.x : REAL; END_ENTITY;"
                        .formatted(side, i, i - 1));
            }
        }
        Dictionary dictionary = Schemas.compile(text.toString());
        Layout layout = dictionary.complexLayout(dictionary.entities());

        assertThat(layout.name()).isEqualTo("l60+r60");
        assertThat(layout.slots()).hasSize(1);
        assertThat(layout.combinationError()).isNull();
    }
}
