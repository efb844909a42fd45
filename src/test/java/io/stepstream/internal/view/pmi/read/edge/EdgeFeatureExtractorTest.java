package io.stepstream.internal.view.pmi.read.edge;

import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Documents;
import io.stepstream.Stepstream;
import io.stepstream.internal.view.pmi.ArmFile;
import io.stepstream.internal.view.pmi.TolerancedPart;
import io.stepstream.pmi.EdgeFeature;
import io.stepstream.pmi.EdgeParameter;
import io.stepstream.pmi.LengthUnit;
import io.stepstream.pmi.Pmi;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdgeFeatureExtractorTest {
    private static final Path BOARD = Documents.SAMPLES.resolve("board.stp");

    @Test
    void sampleBoardHasABevelAStepAndARadius() throws IOException {
        assertThat(Stepstream.create().validate(BOARD).findings()).isEmpty();
        Pmi pmi = Stepstream.create().pmi(BOARD);
        assertThat(pmi.unmapped()).isEmpty();
        assertThat(pmi.edgeFeatures()).flatMap(EdgeFeature::warnings).isEmpty();
        assertThat(pmi.edgeFeatures())
                .map(EdgeFeature::text)
                .containsExactly(
                        "bevel width 1.2 +0.2/-0.1, angle 20° ±2°, primary side",
                        "step width 2.5 min, depth 0.3 min / 0.5 max, secondary side",
                        "radius R0.4, primary side");
        assertThat(pmi.edgeFeatures())
                .flatMap(EdgeFeature::features)
                .map(feature -> feature.id() + " " + feature.type())
                .containsExactly("44 line", "8 product_definition", "8 product_definition");
        assertThat(pmi.edgeFeatures().get(2).profile())
                .map(piece -> piece.geometry() + " " + piece.radius())
                .containsExactly("circle 0.4");
    }

    /** The numbers are the nominal value, the deviations and the limits. The last column is the ARM's items. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tolerance             | 2. mm                         | generic     | 2 _ _ _ _ mm              | (2 millimetre)
            nominal tolerance     | 2. mm nominal                 | nominal     | 2 _ _ _ _ mm              | (2 millimetre (nominal))
            minimum tolerance     | 2. mm minimum                 | minimum     | _ _ _ 2 _ mm              | (2 millimetre (minimum))
            maximum tolerance     | 0.1 in maximum                | maximum     | _ _ _ _ 0.1 in            | (0.1 inch (maximum))
            typical tolerance     | 2. mm typical                 | typical     | _ _ _ _ _ mm              | (2 millimetre (typical))
            plus minus tolerance  | 2. mm -0.1 +0.2               | plus_minus  | 2 -0.1 0.2 1.9 2.2 mm     | ((2 millimetre; -0.1; 0.2))
            plus minus tolerance  | 2. mm +0.1 +0.2               | plus_minus  | 2 0.1 0.2 2.1 2.2 mm      | ((2 millimetre; 0.1; 0.2))
            symmetrical tolerance | 2. mm, 0.05 ratio             | symmetrical | 2 -0.1 0.1 1.9 2.1 mm     | (2 millimetre; 0.05 ratio)
            statistical tolerance | 2. mm, 0.01 mm                | statistical | _ _ _ _ _ mm              | (2 millimetre; 0.01 millimetre)
            qualified tolerance   | 2. mm minimum, 0.1 in maximum | qualified   | _ _ _ 2 2.54 mm           | (2 millimetre (minimum); 2.54 millimetre (maximum))
            """)
    void eachFormOfParameterIsReadAndReachesTheArm(
            String name, String values, String form, String numbers, String arm) {
        Pmi pmi = new EdgeFile("radius", "primary")
                .with("radius length", name, values.split(",", -1))
                .pmi();
        assertThat(pmi.unmapped()).isEmpty();
        EdgeFeature edge = pmi.edgeFeatures().get(0);
        assertThat(edge.warnings()).isEmpty();
        assertThat(edge.parameters().get(0).form()).isEqualTo(form);
        assertThat(numbers(edge.parameters().get(0))).isEqualTo(numbers);
        ArmFile file = ArmFile.valid(pmi);
        assertThat(file.outlines("edge_shape_model", "name", "radius_length")).containsExactly("$ " + arm);
        assertThat(file.count((form.equals("generic") ? "length" : form) + "_tolerance_characteristic"))
                .isOne();
        assertThat(file.warnings()).anyMatch(warning -> warning.contains("without a profile"));
    }

    @Test
    void lengthsAndTheirDeviationsAreConvertedAndAnglesAreNot() {
        Pmi pmi = new EdgeFile("bevel", "secondary")
                .with("bevel width", "plus minus tolerance", "0.1 in -0.01 +0.02")
                .with("bevel angle", "plus minus tolerance", "0.5 rad -0.01 +0.01")
                .pmi(LengthUnit.MM);
        assertThat(pmi.edgeFeatures().get(0).parameters())
                .map(EdgeFeatureExtractorTest::numbers)
                .containsExactly("2.54 -0.254 0.508 2.286 3.048 mm", "0.5 -0.01 0.01 0.49 0.51 rad");
        assertThat(ArmFile.valid(pmi).outlines("edge_shape_model", "applied_surface", "bevel_width", "bevel_angle"))
                .containsExactly("secondary ((2.54 millimetre; -0.254; 0.508)) ((0.5 radian; -0.01; 0.01))");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plus minus tolerance  | 2. mm +0.2 -0.1              | has its upper deviation first
            plus minus tolerance  | 2. mm +0.1 +0.1              | has equal deviations
            plus minus tolerance  | 2. mm -0.1                   | lacks its value or a deviation
            symmetrical tolerance | 2. mm, 0.1 mm                | has no ratio
            symmetrical tolerance | 2. mm                        | does not have a value and a ratio
            qualified tolerance   | 3. mm minimum, 2. mm maximum | has a minimum above its maximum
            minimum tolerance     | 2. mm maximum                | its value is qualified as 'maximum'
            loose tolerance       | 2. mm                        | is no form of tolerance
            nominal tolerance     | 2. deg nominal               | has no length among its values
            nominal tolerance     | 2. none nominal              | has no unit
            """)
    void oddParameterHasAWarningAndTheArmStaysValid(String name, String values, String warning) {
        Pmi pmi = new EdgeFile("radius", "primary")
                .with("radius length", name, values.split(",", -1))
                .pmi();
        assertThat(pmi.edgeFeatures().get(0).warnings()).anyMatch(said -> said.contains(warning));
        assertThat(ArmFile.valid(pmi).warnings()).anyMatch(said -> said.matches("an entry has warnings.*#100"));
    }

    @Test
    void valueThatTheModuleForbidsIsKeptAndBreaksItsRule() {
        Pmi pmi = new EdgeFile("bevel", "primary")
                .with("bevel width", "nominal tolerance", "-1. mm nominal")
                .with("bevel angle", "nominal tolerance", "90. deg nominal")
                .pmi();
        assertThat(pmi.edgeFeatures().get(0).warnings())
                .containsExactly(
                        "the bevel width is -1, but must be more than zero",
                        "the bevel angle is 90°, but must be less than 90 degrees");
        assertThat(Documents.codes(ArmFile.of(pmi).report()))
                .containsExactly("bevel_edge_feature_shape_model.ip1", "bevel_edge_feature_shape_model.ip2");
    }

    @Test
    void incompleteEdgeShapeIsGivenButLeftOutOfTheArm() {
        EdgeFile step = new EdgeFile("step", "primary").with("step width", "tolerance", "1. mm");
        step.add("REPRESENTATION_RELATIONSHIP('step depth',$,#999,#100)");
        assertThat(step.read().warnings()).containsExactly("it has no step depth");
        assertThat(ArmFile.valid(step.pmi()).warnings())
                .contains("an edge shape is left out, as a parameter is missing: #100");

        EdgeFile sideless = new EdgeFile("radius", "top").with("radius length", "tolerance", "1. mm");
        assertThat(sideless.read().appliedSurface()).isNull();
        assertThat(ArmFile.valid(sideless.pmi()).warnings())
                .contains("an edge shape is left out, as it has no applied surface: #100");
    }

    @Test
    void unknownKindsAndSurplusParametersAreUnmapped() {
        assertThat(TolerancedPart.unmapped(new EdgeFile("groove", "primary").pmi()))
                .containsExactly("#100 an edge shape must be a bevel, a step or a radius");
        Pmi pmi = new EdgeFile("radius", "primary")
                .with("radius length", "tolerance", "1. mm")
                .with("radius length", "tolerance", "2. mm")
                .with("step depth", "tolerance", "3. mm")
                .pmi();
        assertThat(TolerancedPart.unmapped(pmi))
                .containsExactly(
                        "#105 edge shape #100 has a radius length already", "#109 a radius edge has no step depth");
    }

    private static String numbers(EdgeParameter p) {
        return Stream.<@Nullable BigDecimal>of(
                                p.nominal(), p.lowerDeviation(), p.upperDeviation(), p.lowerLimit(), p.upperLimit())
                        .map(number -> number == null ? "_" : number.toPlainString())
                        .collect(Collectors.joining(" "))
                + " " + p.unit();
    }
}
