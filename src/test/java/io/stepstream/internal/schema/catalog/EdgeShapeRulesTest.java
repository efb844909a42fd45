package io.stepstream.internal.schema.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Check;
import io.stepstream.Documents;
import io.stepstream.Report;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The range of a bevel angle is checked in any unit, and for each kind of tolerance. */
class EdgeShapeRulesTest {
    private static final String OUT_OF_RANGE = "bevel_edge_feature_shape_model.ip2";
    private static final String BEVEL = """
            #1=PLANE_ANGLE_UNIT('radian',.T.);
            #2=PLANE_ANGLE_UNIT('degree',.F.);
            #3=(CONVERSION_BASED_UNIT(#13)PLANE_ANGLE_UNIT()UNIT('Grad',.F.));
            #4=(CONVERSION_BASED_UNIT(#14)PLANE_ANGLE_UNIT()UNIT('minute',.F.));
            #5=PLANE_ANGLE_UNIT('milliradian',.T.);
            #6=(CONVERSION_BASED_UNIT(#16)PLANE_ANGLE_UNIT()UNIT('defined by itself',.F.));
            #7=LENGTH_UNIT('millimetre',.T.);
            #8=RATIO_UNIT('percent',.F.);
            #13=ANGLE_DATA_ELEMENT(#1,PLANE_ANGLE_MEASURE(0.01745));
            #14=ANGLE_DATA_ELEMENT(#2,PLANE_ANGLE_MEASURE(0.0166666667));
            #16=ANGLE_DATA_ELEMENT(#6,PLANE_ANGLE_MEASURE(2.));
            #20=NUMERICAL_REPRESENTATION_CONTEXT('tolerance values','',$,$);
            #21=GEOMETRIC_COORDINATE_SPACE('','',$,$,2);
            #22=CARTESIAN_POINT($,(0.,0.));
            #23=NUMERICAL_ITEM_WITH_UNIT($,#7,LENGTH_MEASURE(1.));
            #24=(LENGTH_TOLERANCE_CHARACTERISTIC()PROPERTY_VALUE_REPRESENTATION()
              REPRESENTATION($,$,$,#20,(#23))TOLERANCE_CHARACTERISTIC());
            #25=PRE_DEFINED_TYPE_QUALIFIER('nominal');
            #30=(ANGLE_DATA_ELEMENT()MEASURE_ITEM()NUMERICAL_ITEM_WITH_UNIT()QUALIFIED_NUMERICAL_ITEM_WITH_UNIT()
              QUALIFIED_REPRESENTATION_ITEM((#25))REPRESENTATION_ITEM($)VALUE_WITH_UNIT(#%d,PLANE_ANGLE_MEASURE(%s)));
            #31=VALUE_WITH_TOLERANCES($,#30,-0.01,0.01);
            #32=NUMERICAL_ITEM_WITH_UNIT($,#8,RATIO_MEASURE(95.));
            #40=%s_TOLERANCE_CHARACTERISTIC($,$,$,#20,(%s));
            #41=BEVEL_EDGE_FEATURE_SHAPE_MODEL($,$,$,#21,(#22),$,$,.PRIMARY.,#24,#40);""";

    @ParameterizedTest
    @CsvSource({
        "1, 1.57, true",
        "1, 1.5707963, false",
        "1, 45., false",
        "2, 89.9, true",
        "2, 90., false",
        "2, 0., false",
        "2, -30., false",
        "3, 89.9, true",
        "3, 90., false",
        "4, 5399., true",
        "4, 5400., false",
        "5, 785., true",
        "5, 1571., false",
        "6, 500., true",
        "6, -1., false"
    })
    void angleIsCheckedInItsOwnUnit(int unit, String angle, boolean valid) {
        assertThat(codes(unit, angle, "NOMINAL", "#30")).isEqualTo(valid ? List.of() : List.of(OUT_OF_RANGE));
    }

    @ParameterizedTest
    @CsvSource({"QUALIFIED, '#30'", "PLUS_MINUS, '#31'", "SYMMETRICAL, '#30,#32'", "STATISTICAL, '#32,#30'"})
    void tolerancedAngleIsCheckedByItsNominalValue(String kind, String items) {
        assertThat(codes(2, "45.", kind, items)).isEmpty();
        assertThat(codes(2, "135.", kind, items)).containsExactly(OUT_OF_RANGE);
    }

    private static List<String> codes(int unit, String angle, String kind, String items) {
        String file = Documents.part21(BEVEL.formatted(unit, angle, kind, items))
                .replace("'AP242'", "'EDGE_SHAPE_FEATURE_ARM'");
        Report report = Documents.report(Documents.STEPSTREAM.withCheck(Check.RULES), file.getBytes(UTF_8));
        assertThat(report.notEvaluated()).isEmpty();
        return Documents.codes(report);
    }
}
