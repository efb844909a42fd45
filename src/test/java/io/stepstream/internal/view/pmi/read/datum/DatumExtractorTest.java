package io.stepstream.internal.view.pmi.read.datum;

import static io.stepstream.internal.view.pmi.TolerancedPart.unmapped;
import static io.stepstream.internal.view.pmi.TolerancedPart.with;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.pmi.Datum;
import io.stepstream.pmi.DatumTarget;
import io.stepstream.pmi.Feature;
import io.stepstream.pmi.Pmi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatumExtractorTest {
    private static final String TARGET = """
            #70=PLACED_DATUM_TARGET_FEATURE('','SHAPE',#9,.T.,'2');
            #71=SHAPE_ASPECT_RELATIONSHIP('',$,#70,#22);
            #72=PROPERTY_DEFINITION('',$,#70);
            #73=SHAPE_DEFINITION_REPRESENTATION(#72,#74);
            #74=SHAPE_REPRESENTATION_WITH_PARAMETERS('',(ITEMS),#6);
            #75=FEATURE_FOR_DATUM_TARGET_RELATIONSHIP('',$,#30,#70);
            #80=MEASURE_REPRESENTATION_ITEM('target length',LENGTH_MEASURE(2.),#2);
            #81=MEASURE_REPRESENTATION_ITEM('target width',LENGTH_MEASURE(12.7),#1);
            #82=MEASURE_REPRESENTATION_ITEM('target diameter',LENGTH_MEASURE(6.),#1);
            #83=DIRECTION('movable direction',(1.,0.,0.));
            #84=MEASURE_REPRESENTATION_ITEM('target depth',LENGTH_MEASURE(6.),#1);
            """;

    @Test
    void datumIsListedOnceWithItsFacesHoweverOftenItIsUsed() {
        Pmi pmi = with("""
                #50=DATUM_REFERENCE(1,#21);
                #51=DATUM_REFERENCE(1,#21);
                #100=PARALLELISM_TOLERANCE('','',#31,#30,(#50));
                #101=ANGULARITY_TOLERANCE('','',#31,#30,(#51));""");
        assertThat(pmi.datums()).extracting(Datum::label).containsExactly("A", "B", "C");
        assertThat(pmi.datums().get(0).datumFeatures()).containsExactly(11L);
        assertThat(pmi.datums().get(0).features()).extracting(Feature::id).containsExactly(40L);
    }

    @Test
    void repeatedLetterAndMissingDatumFeatureAreReported() {
        assertThat(with("#50=DATUM('',$,#9,.F.,'A');").datums().get(3).warnings())
                .containsExactly(
                        "no datum feature or datum target establishes the datum",
                        "datum #21 of the same part is also called A");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            point;          #42;         B2 (point)
            line;           #42,#80;     B2 (line 2)
            rectangle;      #42,#80,#81; B2 (rectangle 2 × 0.5)
            circle;         #82,#42;     B2 (circle ⌀6)
            circular curve; #82,#42;     B2 (circular curve ⌀6)
            point;          #42,#83;     B2 (movable point)
            """)
    void targetsHaveTheirShapeAndSizes(String shape, String items, String text) {
        Pmi pmi = target(shape, items);
        DatumTarget target = pmi.datumTargets().get(0);
        assertThat(target.text()).isEqualTo(text);
        assertThat(target.warnings()).isEmpty();
        assertThat(target.features()).extracting(Feature::id).containsExactly(40L);
        assertThat(pmi.datums().get(1).targets()).containsExactly("B2");
        assertThat(unmapped(pmi)).isEmpty();
    }

    @Test
    void placementComesInTheUnitOfTheSizes() {
        DatumTarget target = target("line", "#42,#80,#83").datumTargets().get(0);
        assertThat(target.unit()).isEqualTo("in");
        assertThat(target.placement().location()).hasToString("[1, 0, 2]");
        assertThat(target.placement().axis()).hasToString("[0, 1, 0]");
        assertThat(target.movableDirection()).hasToString("[1, 0, 0]");
    }

    @Test
    void missingSizeIsNullAndAnUnknownOneIsUnmapped() {
        Pmi pmi = target("circle", "#42,#84");
        assertThat(pmi.datumTargets().get(0).diameter()).isNull();
        assertThat(pmi.datumTargets().get(0).warnings()).containsExactly("the target has no diameter");
        assertThat(unmapped(pmi)).containsExactly("#84 'target depth' is not a parameter of datum target #70");
    }

    @Test
    void areaTargetFindsItsDatumThroughADatumFeature() {
        Pmi pmi = with("""
                #70=DATUM_TARGET('','area',#9,.T.,'C1');
                #71=SHAPE_ASPECT_RELATIONSHIP('',$,#70,#13);
                #72=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#70,#45,#40);""");
        assertThat(pmi.datumTargets()).extracting(DatumTarget::text).containsExactly("C1 (area)");
        assertThat(pmi.datums().get(2).targets()).containsExactly("C1");
        assertThat(pmi.datums().get(2).features()).extracting(Feature::id).contains(40L);
    }

    private static Pmi target(String shape, String items) {
        return with(TARGET.replace("'SHAPE'", "'" + shape + "'").replace("(ITEMS)", "(" + items + ")"));
    }
}
