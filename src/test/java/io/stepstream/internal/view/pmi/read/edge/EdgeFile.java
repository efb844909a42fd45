package io.stepstream.internal.view.pmi.read.edge;

import io.stepstream.internal.view.pmi.TolerancedPart;
import io.stepstream.pmi.EdgeFeature;
import io.stepstream.pmi.LengthUnit;
import io.stepstream.pmi.Pmi;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One edge shape, #100, on the part of {@link TolerancedPart}, written from the mapping of module 1673. */
final class EdgeFile {
    private final List<String> instances = new ArrayList<>(List.of("""
            #50=(GEOMETRIC_REPRESENTATION_CONTEXT(2)GLOBAL_UNIT_ASSIGNED_CONTEXT((#1))REPRESENTATION_CONTEXT('',''));
            #51=REPRESENTATION_CONTEXT('','');
            #52=DIMENSIONAL_EXPONENTS(0.,0.,0.,0.,0.,0.,0.);
            #53=PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(0.0174532925199433),#5);
            #54=(CONVERSION_BASED_UNIT('DEGREE',#53)NAMED_UNIT(#52)PLANE_ANGLE_UNIT());
            #55=RATIO_UNIT(#52);"""));
    private int next = 101;

    EdgeFile(String kind, String side) {
        instances.add("#100=SHAPE_REPRESENTATION('" + kind + " edge feature shape model',(#99),#50);");
        instances.add("#99=DESCRIPTIVE_REPRESENTATION_ITEM('applied surface','" + side + "');");
    }

    /**
     * Adds a parameter. Each value is a number, a unit and its qualifiers, where one with a sign is a deviation, the
     * lower first: {@code "1.5 mm -0.1 +0.2"} or {@code "2. in minimum"}.
     */
    EdgeFile with(String name, String form, String... values) {
        List<String> items = List.of(values).stream().map(this::item).toList();
        String parameter = add("REPRESENTATION('" + form + "',(" + String.join(",", items) + "),#51)");
        add("REPRESENTATION_RELATIONSHIP('" + name + "',$," + parameter + ",#100)");
        return this;
    }

    String add(String instance) {
        instances.add("#" + next + "=" + instance + ";");
        return "#" + next++;
    }

    Pmi pmi() {
        return pmi(null);
    }

    Pmi pmi(@Nullable LengthUnit unit) {
        return TolerancedPart.with(String.join("\n", instances), unit);
    }

    EdgeFeature read() {
        return pmi().edgeFeatures().get(0);
    }

    private String item(String value) {
        List<String> words = List.of(value.strip().split(" ", -1));
        String measure =
                switch (words.get(1)) {
                    case "mm" -> "LENGTH_MEASURE(%s),#1";
                    case "in" -> "LENGTH_MEASURE(%s),#2";
                    case "deg" -> "PLANE_ANGLE_MEASURE(%s),#54";
                    case "rad" -> "PLANE_ANGLE_MEASURE(%s),#5";
                    case "ratio" -> "RATIO_MEASURE(%s),#55";
                    default -> "LENGTH_MEASURE(%s),$";
                };
        List<String> qualifiers = new ArrayList<>();
        for (String word : words.subList(2, words.size())) {
            String limit = qualifiers.isEmpty() ? "lower" : "upper";
            qualifiers.add(add(
                    Character.isLetter(word.charAt(0))
                            ? "TYPE_QUALIFIER('" + word + "')"
                            : "STANDARD_UNCERTAINTY('" + limit + " limit',''," + word + ")"));
        }
        return add("(MEASURE_REPRESENTATION_ITEM()MEASURE_WITH_UNIT(" + measure.replace("%s", words.get(0)) + ")"
                + (qualifiers.isEmpty() ? "" : "QUALIFIED_REPRESENTATION_ITEM((" + String.join(",", qualifiers) + "))")
                + "REPRESENTATION_ITEM(''))");
    }
}
