package io.stepstream.internal.view.pmi.read.feature;

import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Documents;
import io.stepstream.internal.view.pmi.ArmFile;
import io.stepstream.internal.view.pmi.TolerancedPart;
import io.stepstream.pmi.Aspect;
import io.stepstream.pmi.Dimension;
import io.stepstream.pmi.Feature;
import io.stepstream.pmi.LengthUnit;
import io.stepstream.pmi.Pmi;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tests which geometry PMI resolves to. In each file a thickness applies to #60, and the aspect #70 is the cylindrical
 * face #71.
 */
class FeatureResolverTest {
    private static final String THICKNESS = """
            #70=SHAPE_ASPECT('bore',$,#9,.T.);
            #71=ADVANCED_FACE('',(),#72,.F.);
            #72=CYLINDRICAL_SURFACE('',#42,12.7);
            #73=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#70,#45,#71);
            #74=VERTEX_POINT('',#43);
            #75=VERTEX_POINT('',#76);
            #76=CARTESIAN_POINT('',(0.,0.,0.));
            #90=DIMENSIONAL_SIZE(#60,'thickness');
            #91=MEASURE_REPRESENTATION_ITEM('nominal value',LENGTH_MEASURE(1.),#2);
            #92=SHAPE_DIMENSION_REPRESENTATION('',(#91),#6);
            #93=DIMENSIONAL_CHARACTERISTIC_REPRESENTATION(#90,#92);
            """;
    private static final String ON_61 =
            "#60=SHAPE_ASPECT('',$,#9,.T.); #59=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#60,#45,#61);";

    @Test
    void boreOfTheBracketHasItsPartAxisAndRadius() throws IOException {
        Pmi pmi = Documents.STEPSTREAM.pmi(Documents.SAMPLES.resolve("bracket.stp"));
        Feature bore = pmi.dimensions().get(0).features().get(0);
        assertThat(bore)
                .extracting("type", "geometry", "unit", "part.id", "part.number", "part.name", "part.version")
                .containsExactly("advanced_face", "cylindrical_surface", "mm", 8L, "BR-100", "Bracket", "A");
        assertThat(bore.radius()).isEqualByComparingTo("10");
        assertThat(text(bore.location())).startsWith("70,30,");
        assertThat(text(bore.axis())).matches("0,0,-?1");
    }

    /** The numbers are location, axis, radius, minor radius and semi-angle. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ADVANCED_FACE('',(),#62,.T.)   | PLANE('',#42)                                  | plane 25.4,0,50.8 0,1,0 _ _ _
            ADVANCED_FACE('',(),#62,.F.)   | PLANE('',#42)                                  | plane 25.4,0,50.8 0,-1,0 _ _ _
            ORIENTED_FACE('',*,#62,.F.)    | ADVANCED_FACE('',(),#41,.F.)                   | plane 25.4,0,50.8 0,1,0 _ _ _
            ADVANCED_FACE('',(),#62,.F.)   | CYLINDRICAL_SURFACE('',#42,4.)                 | cylindrical_surface 25.4,0,50.8 0,1,0 4 _ _
            ADVANCED_FACE('',(),#62,.T.)   | CONICAL_SURFACE('',#42,4.,0.5235987755982988)  | conical_surface 25.4,0,50.8 0,1,0 4 _ 30
            ADVANCED_FACE('',(),#62,.T.)   | SPHERICAL_SURFACE('',#42,4.)                   | spherical_surface 25.4,0,50.8 0,1,0 4 _ _
            ADVANCED_FACE('',(),#62,.T.)   | TOROIDAL_SURFACE('',#42,4.,1.)                 | toroidal_surface 25.4,0,50.8 0,1,0 4 1 _
            EDGE_CURVE('',#74,#75,#62,.T.) | CIRCLE('',#42,4.)                              | circle 25.4,0,50.8 0,1,0 4 _ _
            EDGE_CURVE('',#74,#75,#62,.T.) | ELLIPSE('',#42,4.,2.)                          | ellipse 25.4,0,50.8 0,1,0 4 2 _
            LINE('',#43,#62)               | VECTOR('',#44,1.)                              | line 25.4,0,50.8 0,1,0 _ _ _
            VERTEX_POINT('',#62)           | CARTESIAN_POINT('',(1.,2.,3.))                 | cartesian_point 1,2,3 _ _ _ _
            PLANE('',#62)                  | AXIS2_PLACEMENT_3D('',#76,$,$)                 | plane 0,0,0 0,0,1 _ _ _
            """)
    void faceOrEdgeHasTheKindAndNumbersOfItsGeometry(String item, String geometry, String expected) {
        List<Feature> features = features(ON_61 + "#61=" + item + "; #62=" + geometry + ";");
        assertThat(features).map(Feature::id).containsExactly(61L);
        assertThat(features.get(0).warnings()).isEmpty();
        assertThat(numbers(features.get(0))).isEqualTo(expected);
    }

    @Test
    void edgeRunsInTheDirectionOfItsCurve() {
        Feature edge = features(ON_61 + "#61=EDGE_CURVE('',#74,#75,#62,.F.); #62=CIRCLE('',#42,4.);")
                .get(0);
        assertThat(text(edge.start()) + " " + text(edge.end())).isEqualTo("0,0,0 25.4,0,50.8");
    }

    @Test
    void geometryIsInTheUnitOfItsRepresentationAndNotOfTheValue() {
        String file = THICKNESS + ON_61 + "#61=ADVANCED_FACE('',(),#72,.T.);";
        Dimension asWritten = TolerancedPart.with(file).dimensions().get(0);
        assertThat(asWritten.unit() + " " + asWritten.features().get(0).unit()).isEqualTo("in mm");
        Feature inches = TolerancedPart.with(file, LengthUnit.IN)
                .dimensions()
                .get(0)
                .features()
                .get(0);
        assertThat(numbers(inches) + " " + inches.unit()).isEqualTo("cylindrical_surface 1,0,2 0,1,0 0.5 _ _ in");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            COMPOSITE_SHAPE_ASPECT       | 2 | composite              | shape_element
            COMPOSITE_GROUP_SHAPE_ASPECT | 2 | composite_group        | composite_group_shape_element
            COMPOSITE_UNIT_SHAPE_ASPECT  | 2 | composite_unit         | composite_unit_shape_element
            CONTINUOUS_SHAPE_ASPECT      | 2 | continuous             | composite_unit_shape_element
            ALL_AROUND_SHAPE_ASPECT      | 2 | all_around             | composite_unit_shape_element
            BETWEEN_SHAPE_ASPECT         | 2 | between                | composite_unit_shape_element
            DERIVED_SHAPE_ASPECT         | 1 | derived                | shape_element
            APEX                         | 1 | apex                   | apex
            CENTRE_OF_SYMMETRY           | 1 | centre_of_symmetry     | centre_of_symmetry
            EXTENSION                    | 1 | extension              | extension
            PERPENDICULAR_TO             | 1 | perpendicular_to       | perpendicular_to
            TANGENT                      | 1 | tangent                | tangent
            TANGENT                      | 2 | tangent                | shape_element
            GEOMETRIC_ALIGNMENT          | 2 | geometric_alignment    | geometric_alignment
            GEOMETRIC_CONTACT            | 2 | geometric_contact      | geometric_contact
            GEOMETRIC_INTERSECTION       | 2 | geometric_intersection | geometric_intersection
            """)
    void compositeOrDerivedAspectResolvesToWhatItIsMadeFrom(String entity, int parts, String kind, String armEntity) {
        Pmi pmi = TolerancedPart.with(THICKNESS + "#60=" + entity + "('',$,#9,.T.);" + madeFrom(61, 60, 70)
                + (parts == 2 ? madeFrom(62, 60, 30) : ""));
        assertThat(pmi.unmapped()).isEmpty();
        assertThat(pmi.dimensions().get(0).features())
                .map(FeatureResolverTest::pathOf)
                .isEqualTo(List.of(kind + " shape_aspect #71", kind + " shape_aspect #40")
                        .subList(0, parts));
        assertThat(ArmFile.valid(pmi).outlines(armEntity, "id", "description")).contains("#60 " + kind);
    }

    @Test
    void offsetOfACentreKeepsItsDistance() {
        Pmi pmi = TolerancedPart.with(THICKNESS + "#60=PARALLEL_OFFSET('',$,#9,.F.,#32);"
                + "#61=CENTRE_OF_SYMMETRY('',$,#9,.F.);" + madeFrom(62, 60, 61) + madeFrom(63, 61, 70));
        Feature face = pmi.dimensions().get(0).features().get(0);
        assertThat(pathOf(face)).isEqualTo("parallel_offset centre_of_symmetry shape_aspect #71");
        assertThat(face.via().get(0)).extracting("offset", "unit").containsExactly(BigDecimal.ONE, "in");
        assertThat(ArmFile.valid(pmi).outlines("parallel_offset", "offset", "derived_from"))
                .containsExactly("1 inch (#61)");
    }

    @Test
    void aspectWithAShapeRepresentationHasItsItems() {
        assertThat(features("""
                #60=SHAPE_ASPECT('',$,#9,.T.); #61=PROPERTY_DEFINITION('',$,#60);
                #62=SHAPE_REPRESENTATION('',(#40,#71),#6); #63=SHAPE_DEFINITION_REPRESENTATION(#61,#62);""")).map(Feature::id).containsExactly(40L, 71L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#60,#45,#999);                                   | names geometry that is not in the file
            GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#60,#45,$);                                      | names no face or edge
            GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#60,$,#71);                                      | gives no unit of length
            GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#60,#45,#61); #61=ADVANCED_FACE('',(),$,.T.);    | leads to no geometry
            GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#60,#45,#61); #61=ORIENTED_FACE('',*,#61,.T.);   | leads round in a circle
            SHAPE_ASPECT_RELATIONSHIP('',$,#60,#999);                                            | leads to no shape aspect
            SHAPE_ASPECT_RELATIONSHIP('',$,#60,$);                                               | leads to no shape aspect
            SHAPE_ASPECT_RELATIONSHIP('',$,#60,#60);                                             | #60 is made from itself
            """)
    void brokenLinkIsAWarningOnTheFeature(String instances, String warning) {
        Pmi pmi = TolerancedPart.with(THICKNESS + "#60=COMPOSITE_SHAPE_ASPECT('',$,#9,.T.); #59=" + instances);
        assertThat(pmi.dimensions().get(0).features())
                .flatMap(Feature::warnings)
                .anyMatch(said -> said.contains(warning));
        assertThat(ArmFile.valid(pmi).count("thickness_size")).isOne();
    }

    @Test
    void cycleOfAspectsStillGivesItsFaces() {
        Pmi pmi = TolerancedPart.with(THICKNESS + "#60=APEX('',$,#9,.F.); #61=APEX('',$,#9,.F.);" + madeFrom(62, 60, 61)
                + madeFrom(63, 61, 60) + madeFrom(64, 61, 70));
        List<Feature> features = pmi.dimensions().get(0).features();
        assertThat(features).map(FeatureResolverTest::pathOf).containsExactly("apex apex shape_aspect #71");
        assertThat(features.get(0).warnings()).containsExactly("shape aspect #60 is made from itself");
        assertThat(ArmFile.valid(pmi).count("apex")).isEqualTo(2);
    }

    @Test
    void veryDeepNestingEndsWithAWarning() {
        String chain = IntStream.range(1000, 6000)
                .mapToObj(id -> "#" + id + "=APEX('',$,#9,.F.);" + madeFrom(id + 10_000, id, id + 1))
                .collect(Collectors.joining("\n"));
        assertThat(features("#60=APEX('',$,#9,.F.);" + madeFrom(61, 60, 1000) + chain))
                .flatMap(Feature::warnings)
                .containsExactly("shape aspects nest more than 32 deep; #1031 was not followed");
    }

    private static List<Feature> features(String instances) {
        return TolerancedPart.with(THICKNESS + instances).dimensions().get(0).features();
    }

    private static String madeFrom(int id, int whole, int part) {
        return "#" + id + "=SHAPE_ASPECT_RELATIONSHIP('',$,#" + whole + ",#" + part + ");";
    }

    private static String pathOf(Feature feature) {
        return feature.via().stream().map(Aspect::kind).collect(Collectors.joining(" ")) + " #" + feature.id();
    }

    private static String numbers(Feature f) {
        return f.geometry() + " " + text(f.location()) + " " + text(f.axis()) + " "
                + Stream.<@Nullable BigDecimal>of(f.radius(), f.minorRadius(), f.semiAngle())
                        .map(number -> number == null ? "_" : number.toPlainString())
                        .collect(Collectors.joining(" "));
    }

    private static String text(Feature.@Nullable Coordinates at) {
        return at == null
                ? "_"
                : Stream.of(at.x(), at.y(), Objects.requireNonNull(at.z()))
                        .map(BigDecimal::toPlainString)
                        .collect(Collectors.joining(","));
    }
}
