package io.stepstream.internal.view.pmi.read.tolerance;

import static io.stepstream.internal.view.pmi.TolerancedPart.position;
import static io.stepstream.internal.view.pmi.TolerancedPart.tolerance;
import static io.stepstream.internal.view.pmi.TolerancedPart.unmapped;
import static io.stepstream.internal.view.pmi.TolerancedPart.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.stepstream.pmi.Feature;
import io.stepstream.pmi.LengthUnit;
import io.stepstream.pmi.Pmi;
import io.stepstream.pmi.RelatedTolerance;
import io.stepstream.pmi.Tolerance;
import io.stepstream.pmi.Unmapped;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToleranceExtractorTest {
    private static final String SYSTEM_A = """
            #50=DATUM_SYSTEM('',$,#9,.F.,(#51));
            #51=DATUM_REFERENCE_COMPARTMENT('',$,#9,.F.,#21,$);
            """;
    private static final String ZONE = """
            #60=TOLERANCE_ZONE('',$,#9,.F.,(#100),#61);
            #61=TOLERANCE_ZONE_FORM('cylindrical or circular');
            """;

    @ParameterizedTest
    @CsvSource({
        "cylindricity,⌭",
        "flatness,⏥",
        "line_profile,⌒",
        "position,⌖",
        "roundness,○",
        "straightness,⏤",
        "surface_profile,⌓"
    })
    void kindsWithoutDatumsHaveTheirSymbol(String kind, String symbol) {
        Tolerance tolerance = tolerance("#100=" + upper(kind) + "_TOLERANCE('t','',#31,#30);");
        assertThat(tolerance.kind()).isEqualTo(kind);
        assertThat(tolerance.text()).isEqualTo(symbol + " | 0.75");
        assertThat(tolerance.features()).extracting(Feature::id).containsExactly(40L);
        assertThat(tolerance.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "angularity,∠",
        "circular_runout,↗",
        "coaxiality,◎",
        "concentricity,◎",
        "parallelism,∥",
        "perpendicularity,⟂",
        "symmetry,⌯",
        "total_runout,⌰"
    })
    void kindsWithDatumsHaveTheirSymbol(String kind, String symbol) {
        Tolerance tolerance = tolerance(SYSTEM_A + "#100=" + upper(kind) + "_TOLERANCE('t','',#31,#30,(#50));");
        assertThat(tolerance.kind()).isEqualTo(kind);
        assertThat(tolerance.cells()).containsExactly(symbol, "0.75", "A");
    }

    @Test
    void magnitudeInAComplexMeasureKeepsItsUnitAndIsPaddedButNotCut() {
        String file = """
                #70=(LENGTH_MEASURE_WITH_UNIT()MEASURE_REPRESENTATION_ITEM()MEASURE_WITH_UNIT(LENGTH_MEASURE(%s),#2)
                  QUALIFIED_REPRESENTATION_ITEM((#71))REPRESENTATION_ITEM(''));
                #71=VALUE_FORMAT_TYPE_QUALIFIER('NR2 1.3');
                #100=FLATNESS_TOLERANCE('','',#70,#30);""";
        Tolerance tolerance = tolerance(file.replace("%s", "0.01000000000004"));
        assertThat(tolerance.magnitude()).isEqualByComparingTo("0.01000000000004");
        assertThat(tolerance.unit()).isEqualTo("in");
        assertThat(tolerance.unitFactor()).isEqualByComparingTo("25.4");
        assertThat(tolerance.text()).isEqualTo("⏥ | 0.010");
        assertThat(tolerance(file.replace("%s", "0.0005")).text()).isEqualTo("⏥ | 0.0005");
    }

    @ParameterizedTest
    @CsvSource({"$,is missing", "#999,not in the file", "#30,no number", "#33,is an angle", "0.5,not a reference"})
    void magnitudeThatCannotBeReadIsNullWithAWarning(String magnitude, String warning) {
        Tolerance tolerance = tolerance("#100=FLATNESS_TOLERANCE('',''," + magnitude + ",#30);");
        assertThat(tolerance.magnitude()).isNull();
        assertThat(tolerance.text()).isEqualTo("⏥ | ?");
        assertThat(tolerance.warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void magnitudeInMetresOnAPartInMillimetresStaysAsWrittenWithAWarning() {
        Tolerance tolerance = tolerance("""
                #70=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.));
                #71=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.1),#70);
                #100=FLATNESS_TOLERANCE('','',#71,#30);""");
        assertThat(tolerance.magnitude()).isEqualByComparingTo("0.1");
        assertThat(tolerance.unitFactor()).isEqualByComparingTo("1000");
        assertThat(tolerance.warnings()).singleElement().asString().contains("in metres");
    }

    @Test
    void everyModifierIsKeptAndThoseWithNoSymbolAreWrittenAsWords() {
        Tolerance tolerance = tolerance(ZONE
                + position("GEOMETRIC_TOLERANCE_WITH_MODIFIERS((.FREE_STATE.,.NOVEL.,.LEAST_MATERIAL_REQUIREMENT.))")
                + "#70=GEOMETRIC_TOLERANCE_AUXILIARY_CLASSIFICATION(.ALL_OVER.,#100);");
        assertThat(tolerance.zone()).isEqualTo("cylindrical or circular");
        assertThat(tolerance.modifiers())
                .containsExactly("free_state", "novel", "least_material_requirement", "all_over");
        assertThat(tolerance.text()).isEqualTo("⌖ | ⌀0.75 Ⓛ Ⓕ (NOVEL, ALL OVER)");
    }

    @Test
    void allLengthsOfAFrameComeInOneUnit() {
        String file = ZONE + "#62=PROJECTED_ZONE_DEFINITION_WITH_OFFSET(#60,(),#30,#32,#31);"
                + position("GEOMETRIC_TOLERANCE_WITH_MAXIMUM_TOLERANCE(#32)"
                        + "GEOMETRIC_TOLERANCE_WITH_MODIFIERS((.MAXIMUM_MATERIAL_REQUIREMENT.))");
        Tolerance tolerance = tolerance(file);
        assertThat(tolerance.text()).isEqualTo("⌖ | ⌀0.75 Ⓜ Ⓟ 25.4-0.75 25.4 MAX");
        assertThat(tolerance.projectedLength()).isEqualByComparingTo("25.4");
        assertThat(tolerance.maximumTolerance()).isEqualByComparingTo("25.4");
        assertThat(tolerance.projectionEnd()).extracting(Feature::id).containsExactly(40L);
        Tolerance inInches = with(file, LengthUnit.IN).tolerances().get(0);
        assertThat(inInches.unit()).isEqualTo("in");
        assertThat(inInches.projectedLength()).isEqualByComparingTo("1");
        assertThat(inInches.text()).startsWith("⌖ | ⌀0.0295275591 Ⓜ Ⓟ 1-");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ;                  length;      0.75 / 25.4
            .CIRCULAR.,$;      circular;    0.75 / ⌀25.4
            .SQUARE.,$;        square;      0.75 / 25.4 × 25.4
            .RECTANGULAR.,#31; rectangular; 0.75 / 25.4 × 0.75
            .RECTANGULAR.,$;   rectangular; 0.75 / 25.4 × ?
            .CYLINDRICAL.,#33; cylindrical; 0.75 / 25.4 × 30°
            """)
    void perUnitValuesFollowTheMagnitude(String area, String shape, String cell) {
        Tolerance tolerance =
                tolerance(position((area == null ? "" : "GEOMETRIC_TOLERANCE_WITH_DEFINED_AREA_UNIT(" + area + ")")
                        + "GEOMETRIC_TOLERANCE_WITH_DEFINED_UNIT(#32)"));
        assertThat(tolerance.perUnit().shape()).isEqualTo(shape);
        assertThat(tolerance.cells().get(1)).isEqualTo(cell);
    }

    @Test
    void repeatedProjectionIsOneAndADifferentOneIsReported() {
        Pmi pmi = with(ZONE + position("") + """
                #62=PROJECTED_ZONE_DEFINITION(#60,(),#30,#32);
                #63=PROJECTED_ZONE_DEFINITION(#60,(),#30,#32);
                #64=PROJECTED_ZONE_DEFINITION(#60,(),#30,#31);""");
        assertThat(pmi.tolerances().get(0).text()).isEqualTo("⌖ | ⌀0.75 Ⓟ 25.4");
        assertThat(pmi.tolerances().get(0).warnings())
                .singleElement()
                .asString()
                .contains("#64");
        assertThat(pmi.unmapped()).extracting(Unmapped::id).containsExactly(64L);
    }

    @Test
    void unequallyDisposedZoneKeepsTheSignOfItsDisplacement() {
        Tolerance tolerance = tolerance("""
                #70=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(-0.25),#1);
                #100=(GEOMETRIC_TOLERANCE('','',#31,#30)SURFACE_PROFILE_TOLERANCE()
                  UNEQUALLY_DISPOSED_GEOMETRIC_TOLERANCE(#70));""");
        assertThat(tolerance.displacement()).isEqualByComparingTo("-0.25");
        assertThat(tolerance.text()).isEqualTo("⌓ | 0.75 Ⓤ -0.25");
    }

    @Test
    void allAroundAndBetweenComeFromWhatTheToleranceAppliesTo() {
        Pmi pmi = with("""
                #70=ALL_AROUND_SHAPE_ASPECT('',$,#9,.T.);
                #71=SHAPE_ASPECT_RELATIONSHIP('',$,#70,#30);
                #72=BETWEEN_SHAPE_ASPECT('',$,#9,.T.);
                #73=SHAPE_ASPECT_RELATIONSHIP('end feature',$,#72,#11);
                #74=SHAPE_ASPECT_RELATIONSHIP('start feature',$,#72,#30);
                #100=SURFACE_PROFILE_TOLERANCE('','',#31,#70);
                #101=LINE_PROFILE_TOLERANCE('','',#31,#72);""");
        assertThat(pmi.tolerances())
                .extracting(Tolerance::modifiers, Tolerance::text)
                .containsExactly(
                        tuple(List.of("all_around"), "⌓ | 0.75 (ALL AROUND)"),
                        tuple(List.of("between"), "⌒ | 0.75 (top ↔ #11)"));
    }

    @Test
    void zonesGiveTheirAngleBoundariesAndIndicators() {
        assertThat(tolerance(SYSTEM_A + ZONE + """
                        #62=RUNOUT_ZONE_DEFINITION(#60,(),#63);
                        #63=RUNOUT_ZONE_ORIENTATION(#33);
                        #100=CIRCULAR_RUNOUT_TOLERANCE('','',#31,#30,(#50));""").runoutAngle()).isEqualByComparingTo("30");
        Tolerance uneven = tolerance(ZONE + position("") + "#62=NON_UNIFORM_ZONE_DEFINITION(#60,(#30));");
        assertThat(uneven.modifiers()).containsExactly("non_uniform");
        assertThat(uneven.zoneFeatures()).extracting(Feature::id).containsExactly(40L);
        assertThat(tolerance(SYSTEM_A + position("") + """
                        #60=ORIENTED_TOLERANCE_ZONE('',$,#9,.F.,(#100),#61,#50,.ANGULAR.,#33);
                        #61=TOLERANCE_ZONE_FORM('spherical');""").text())
                .isEqualTo("⌖ | S⌀0.75 (ORIENTATION PLANE ANGULAR 30° A)");
    }

    @Test
    void rowsOfACompositeFrameAreNumberedFromTheTop() {
        Pmi pmi = with("""
                #100=POSITION_TOLERANCE('','',#31,#30);
                #101=POSITION_TOLERANCE('','',#31,#30);
                #102=POSITION_TOLERANCE('','',#32,#30);
                #103=POSITION_TOLERANCE('','',#32,#30);
                #110=GEOMETRIC_TOLERANCE_RELATIONSHIP('composite tolerance','',#101,#100);
                #111=GEOMETRIC_TOLERANCE_RELATIONSHIP('composite','',#102,#101);
                #112=GEOMETRIC_TOLERANCE_RELATIONSHIP('simultaneity','',#102,#103);""");
        assertThat(pmi.tolerances())
                .extracting(Tolerance::compositeFrame, Tolerance::compositeRow)
                .containsExactly(tuple(102L, 3), tuple(102L, 2), tuple(102L, 1), tuple(null, null));
        assertThat(pmi.tolerances().get(1).text()).isEqualTo("⌖ | 0.75 (COMPOSITE ROW 2 OF #102)");
        assertThat(pmi.tolerances().get(3).related())
                .extracting(RelatedTolerance::id, RelatedTolerance::relation)
                .containsExactly(tuple(102L, "simultaneity"));
        assertThat(unmapped(pmi)).isEmpty();
    }

    @Test
    void cycleOfCompositeRowsIsReported() {
        Pmi pmi = with("""
                #100=POSITION_TOLERANCE('','',#31,#30);
                #101=POSITION_TOLERANCE('','',#31,#30);
                #110=GEOMETRIC_TOLERANCE_RELATIONSHIP('composite','',#100,#101);
                #111=GEOMETRIC_TOLERANCE_RELATIONSHIP('composite','',#101,#100);""");
        assertThat(unmapped(pmi)).hasSize(2).allMatch(entry -> entry.contains("circle"));
        assertThat(pmi.tolerances()).hasSize(2).allMatch(row -> row.warnings().size() == 1);
    }

    @Test
    void plainGeometricToleranceTakesItsKindFromItsName() {
        Tolerance tolerance = tolerance("#100=GEOMETRIC_TOLERANCE('Circularity','',#31,#30);");
        assertThat(tolerance.kind()).isEqualTo("roundness");
        assertThat(tolerance.warnings()).singleElement().asString().contains("from its name");
    }

    private static String upper(String kind) {
        return kind.toUpperCase(Locale.ROOT);
    }
}
