package io.stepstream.internal.view.pmi;

import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Document;
import io.stepstream.Stepstream;
import io.stepstream.pmi.Dimension;
import io.stepstream.pmi.LengthUnit;
import io.stepstream.pmi.Pmi;
import io.stepstream.pmi.Unmapped;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds a small Part 21 file with units, two shape aspects (#20 and #21) and one dimension (#50). */
public final class DimensionFile {
    public static final String MM = "#1";
    public static final String RADIAN = "#2";
    public static final String INCH = "#5";
    public static final String DEGREE = "#8";
    public static final String DIAMETER = "DIMENSIONAL_SIZE(#20,'diameter')";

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

    public DimensionFile(String dimension) {
        data.append("#50=").append(dimension).append(";\n");
    }

    /** Adds an instance and returns its name. The first is #100. */
    public String add(String instance) {
        data.append('#').append(next).append('=').append(instance).append(";\n");
        return "#" + next++;
    }

    public String measure(String name, String number, String unit, String... qualifiers) {
        String kind = unit.equals(RADIAN) || unit.equals(DEGREE) ? "PLANE_ANGLE" : "LENGTH";
        String qualified = qualifiers.length == 0
                ? ""
                : Stream.of(qualifiers)
                        .map(this::add)
                        .collect(Collectors.joining(",", "QUALIFIED_REPRESENTATION_ITEM((", "))"));
        return add("(MEASURE_REPRESENTATION_ITEM()MEASURE_WITH_UNIT(" + kind + "_MEASURE(" + number + ")," + unit + ")"
                + qualified + "REPRESENTATION_ITEM('" + name + "'))");
    }

    public String descriptiveItem(String name, String description) {
        return add("DESCRIPTIVE_REPRESENTATION_ITEM('" + name + "','" + description + "')");
    }

    public String compoundItem(String name, String... items) {
        return add("COMPOUND_REPRESENTATION_ITEM('" + name + "',LIST_REPRESENTATION_ITEM((" + String.join(",", items)
                + ")))");
    }

    public DimensionFile items(String... items) {
        return namedRepresentation("", items);
    }

    public DimensionFile namedRepresentation(String name, String... items) {
        String all = add("SHAPE_DIMENSION_REPRESENTATION('" + name + "',(" + String.join(",", items) + "),#9)");
        add("DIMENSIONAL_CHARACTERISTIC_REPRESENTATION(#50," + all + ")");
        return this;
    }

    public DimensionFile nominal(String number, String unit) {
        return items(measure("nominal value", number, unit));
    }

    public DimensionFile bounds(String lower, String upper, String unit) {
        return tolerance("TOLERANCE_VALUE(" + measure("", lower, unit) + "," + measure("", upper, unit) + ")");
    }

    public DimensionFile tolerance(String range) {
        add("PLUS_MINUS_TOLERANCE(" + add(range) + ",#50)");
        return this;
    }

    public String text() {
        return data.toString();
    }

    public Pmi pmi(@Nullable LengthUnit unit) {
        return pmi(text(), unit);
    }

    public static Pmi pmi(String data, @Nullable LengthUnit unit) {
        byte[] bytes = (data + "ENDSEC;\nEND-ISO-10303-21;\n").getBytes(StandardCharsets.UTF_8);
        try (Document document = Stepstream.create().open(new ByteArrayInputStream(bytes), "pin.stp")) {
            return unit == null ? document.pmi() : document.pmi(unit);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Dimension read() {
        return pmi(null).dimensions().get(0);
    }

    /** Returns the dimension, and checks that it has no warnings and that nothing is unmapped. */
    public Dimension readWithoutWarnings() {
        Pmi pmi = pmi(null);
        assertThat(pmi.unmapped()).extracting(Unmapped::reason).isEmpty();
        assertThat(pmi.dimensions()).hasSize(1);
        assertThat(pmi.dimensions().get(0).warnings()).isEmpty();
        return pmi.dimensions().get(0);
    }

    /** Returns the nominal value, the deviations, the limits and the unit as text, with all their digits. */
    public static String numbers(Dimension d) {
        return Stream.<@Nullable BigDecimal>of(
                                d.nominal(), d.lowerDeviation(), d.upperDeviation(), d.lowerLimit(), d.upperLimit())
                        .map(number -> number == null ? "null" : number.toPlainString())
                        .collect(Collectors.joining(" "))
                + " " + d.unit();
    }
}
