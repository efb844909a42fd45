package io.stepstream.pmi;

import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Document;
import io.stepstream.Stepstream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A small Part 21 file with units and two features, #20 and #21, around one dimension, #50. */
final class DimensionFile {
    static final String MM = "#1";
    static final String RADIAN = "#2";
    static final String INCH = "#5";
    static final String DEGREE = "#8";
    static final String DIAMETER = "DIMENSIONAL_SIZE(#20,'diameter')";

    private static final String START = """
            ISO-10303-21;
            HEADER;
            FILE_DESCRIPTION((''),'2;1');
            FILE_NAME('','2026-01-01T00:00:00',(''),(''),'','','');
            FILE_SCHEMA(('AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF'));
            ENDSEC;
            DATA;
            #1=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
            #2=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));
            #3=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);
            #4=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#1);
            #5=(CONVERSION_BASED_UNIT('INCH',#4)LENGTH_UNIT()NAMED_UNIT(#3));
            #6=DIMENSIONAL_EXPONENTS(0.,0.,0.,0.,0.,0.,0.);
            #7=PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(0.0174532925),#2);
            #8=(CONVERSION_BASED_UNIT('DEGREE',#7)NAMED_UNIT(#6)PLANE_ANGLE_UNIT());
            #9=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#1,#2))REPRESENTATION_CONTEXT('',''));
            #10=APPLICATION_CONTEXT('');
            #11=PRODUCT_CONTEXT('',#10,'');
            #12=PRODUCT('pin','pin',$,(#11));
            #13=PRODUCT_DEFINITION_FORMATION('A',$,#12);
            #14=PRODUCT_DEFINITION_CONTEXT('',#10,'');
            #15=PRODUCT_DEFINITION('',$,#13,#14);
            #16=PRODUCT_DEFINITION_SHAPE('',$,#15);
            #20=SHAPE_ASPECT('one',$,#16,.T.);
            #21=SHAPE_ASPECT('other',$,#16,.T.);
            """;

    private final StringBuilder data = new StringBuilder(START);
    private int next = 100;

    DimensionFile(String dimension) {
        data.append("#50=").append(dimension).append(";\n");
    }

    /** Returns the new instance's name. They count from #100. */
    String add(String instance) {
        data.append('#').append(next).append('=').append(instance).append(";\n");
        return "#" + next++;
    }

    String measure(String name, String number, String unit, String... qualifiers) {
        String kind = unit.equals(RADIAN) || unit.equals(DEGREE) ? "PLANE_ANGLE" : "LENGTH";
        String qualified = qualifiers.length == 0
                ? ""
                : Stream.of(qualifiers)
                        .map(this::add)
                        .collect(Collectors.joining(",", "QUALIFIED_REPRESENTATION_ITEM((", "))"));
        return add("(MEASURE_REPRESENTATION_ITEM()MEASURE_WITH_UNIT(" + kind + "_MEASURE(" + number + ")," + unit + ")"
                + qualified + "REPRESENTATION_ITEM('" + name + "'))");
    }

    String words(String name, String description) {
        return add("DESCRIPTIVE_REPRESENTATION_ITEM('" + name + "','" + description + "')");
    }

    String list(String name, String... items) {
        return add("COMPOUND_REPRESENTATION_ITEM('" + name + "',LIST_REPRESENTATION_ITEM((" + String.join(",", items)
                + ")))");
    }

    DimensionFile items(String... items) {
        return named("", items);
    }

    DimensionFile named(String name, String... items) {
        String all = add("SHAPE_DIMENSION_REPRESENTATION('" + name + "',(" + String.join(",", items) + "),#9)");
        add("DIMENSIONAL_CHARACTERISTIC_REPRESENTATION(#50," + all + ")");
        return this;
    }

    DimensionFile nominal(String number, String unit) {
        return items(measure("nominal value", number, unit));
    }

    DimensionFile bounds(String lower, String upper, String unit) {
        return tolerance("TOLERANCE_VALUE(" + measure("", lower, unit) + "," + measure("", upper, unit) + ")");
    }

    DimensionFile tolerance(String range) {
        add("PLUS_MINUS_TOLERANCE(" + add(range) + ",#50)");
        return this;
    }

    String text() {
        return data.toString();
    }

    Pmi pmi(@Nullable LengthUnit unit) {
        return pmi(text(), unit);
    }

    static Pmi pmi(String data, @Nullable LengthUnit unit) {
        byte[] bytes = (data + "ENDSEC;\nEND-ISO-10303-21;\n").getBytes(StandardCharsets.UTF_8);
        try (Document document = Stepstream.create().open(new ByteArrayInputStream(bytes), "pin.stp")) {
            return unit == null ? document.pmi() : document.pmi(unit);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Dimension read() {
        return pmi(null).dimensions().get(0);
    }

    /** The dimension, which must have been understood in full. */
    Dimension sound() {
        Pmi pmi = pmi(null);
        assertThat(pmi.unmapped()).extracting(Unmapped::reason).isEmpty();
        assertThat(pmi.dimensions()).hasSize(1);
        assertThat(pmi.dimensions().get(0).warnings()).isEmpty();
        return pmi.dimensions().get(0);
    }

    /** Nominal, deviations, limits and unit, with all their digits. */
    static String numbers(Dimension d) {
        return Stream.<@Nullable BigDecimal>of(
                                d.nominal(), d.lowerDeviation(), d.upperDeviation(), d.lowerLimit(), d.upperLimit())
                        .map(number -> number == null ? "null" : number.toPlainString())
                        .collect(Collectors.joining(" "))
                + " " + d.unit();
    }
}
