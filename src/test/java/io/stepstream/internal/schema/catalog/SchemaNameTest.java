package io.stepstream.internal.schema.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaNameTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AUTOMOTIVE_DESIGN { 1 0 10303 214 3 1 1 }                                          | ap214     | 0
            AUTOMOTIVE_DESIGN_CC2 { 1 2 10303 214 -1 1 5 4 }                                   | ap214     | 0
            Automotive Design                                                                  | ap214     | 0
            AP214IS                                                                            | ap214     | 0
            CONFIG_CONTROL_DESIGN_LF                                                           | ap203     | 0
            AP203                                                                              | ap203     | 0
            AP203_CONFIGURATION_CONTROLLED_3D_DESIGN_OF_MECHANICAL_PARTS_AND_ASSEMBLIES_MIM_LF | ap203e2   | 0
            { 1 0 10303 403 1 1 4 }                                                            | ap203e2   | 0
            AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF. {1 0 10303 442 1 1 4 }            | ap242     | 1
            AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF{1 0 10303 442 3 1 4}               | ap242     | 2
            ap242 1 0 10303 442 4 1 4                                                          | ap242     | 3
            ap242 {iso standard 10303 part(442) version(7)}                                    | ap242     | 4
            AP242 { 1 0 10303 442 20130219 1 4 }                                               | ap242     | 1
            ap242_ed2                                                                          | ap242     | 2
            AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_ARM_LF                                    | ap242_arm | 0
            IFC4X3_ADD2                                                                        | ifc4x3    | 0
            IFC4                                                                               | ifc4      | 0
            APPROVAL_MIM_LF                                                                    | approval_mim | 0
            """)
    void spellingsOfOneSchemaShareAFamily(String declared, String family, int edition) {
        SchemaName name = SchemaName.parse(declared);

        assertThat(name.family()).isEqualTo(family);
        assertThat(name.edition()).isEqualTo(edition);
    }

    @Test
    void identifierInAStringOfItsOwnBelongsToTheNameBefore() {
        assertThat(SchemaName.parseAll(List.of("", "AP242", "{1 0 10303 442 4}")))
                .containsExactly(new SchemaName("ap242", "ap242", 3));
    }
}
