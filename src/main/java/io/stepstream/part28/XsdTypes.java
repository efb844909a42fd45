package io.stepstream.part28;

import io.stepstream.model.Expected;
import io.stepstream.schema.AggregateType;
import io.stepstream.schema.DefinedType;
import io.stepstream.schema.EnumerationType;
import io.stepstream.schema.GenericType;
import io.stepstream.schema.SimpleType;
import io.stepstream.schema.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * The XSD types of accessors and wrappers, each defined when it is first asked for. All have names, so that a
 * validator compiles a large choice once, however many accessors hold it.
 */
final class XsdTypes {
    static final String KEPT = "s:kept";

    private final Map<String, String> definitions = new TreeMap<>();
    private final XsdChoices choices = new XsdChoices();

    /** The definitions of all types and groups that were asked for. */
    List<String> definitions() {
        List<String> all = new ArrayList<>(definitions.values());
        all.addAll(choices.definitions());
        return all;
    }

    /** The qualified name of the XSD type of an element that holds a value of the type. */
    String nameOf(Type type) {
        if (Binding.isChoice(type)) {
            return complexType(Binding.stem(type), () -> "<xs:choice>" + choices.of(type) + "</xs:choice>");
        } else if (type.base() instanceof AggregateType aggregate) {
            return aggregate(aggregate);
        } else if (type.base() instanceof GenericType) {
            return KEPT;
        } else if (type instanceof DefinedType defined && !Expected.is(type, SimpleType.Kind.BINARY)) {
            return simpleType(Binding.stem(type), () -> restrictionFor(defined.underlying()));
        }
        return simple((SimpleType) type.base());
    }

    private String simple(SimpleType type) {
        return switch (type.kind()) {
            case INTEGER -> "s:integer";
            case REAL, NUMBER -> "xs:double";
            case BOOLEAN -> "xs:boolean";
            case LOGICAL -> "exp:logical";
            case BINARY -> "exp:hexBinary";
            case STRING -> type.width() < 0 ? "xs:normalizedString" : boundedString(type);
        };
    }

    private String boundedString(SimpleType type) {
        String facet = facet(type.fixed() ? "length" : "maxLength", type.width());
        return simpleType(
                "string-" + type.width() + (type.fixed() ? "-fixed" : ""),
                () -> restriction("xs:normalizedString", facet));
    }

    private String restrictionFor(Type underlying) {
        if (!(underlying instanceof EnumerationType enumeration)) {
            return restriction(nameOf(underlying), "");
        }
        StringBuilder items = new StringBuilder();
        for (String item : enumeration.items()) {
            items.append(facet("enumeration", item));
        }
        return restriction("xs:string", items.isEmpty() ? facet("length", 0) : items.toString());
    }

    private String aggregate(AggregateType type) {
        return Binding.isListOfValues(type)
                ? simpleType(shapeOf(type), () -> listOfValues(type))
                : complexType(shapeOf(type), () -> sequenceOfElements(type));
    }

    private String listOfValues(AggregateType type) {
        return "<xs:restriction><xs:simpleType><xs:list itemType=\"" + nameOf(type.member()) + "\"/></xs:simpleType>"
                + facet("minLength", type.minSize())
                + (isOpen(type) ? "" : facet("maxLength", type.maxSize()))
                + "</xs:restriction>";
    }

    private String sequenceOfElements(AggregateType type) {
        return "<xs:choice minOccurs=\"" + type.minSize() + "\" maxOccurs=\""
                + (isOpen(type) ? "unbounded" : type.maxSize()) + "\">" + member(type.member())
                + (type.optionalMembers() && !(type.member().base() instanceof GenericType)
                        ? XsdChoices.element("s:unset")
                        : "")
                + "</xs:choice>";
    }

    private String member(Type type) {
        if (Binding.isChoice(type)) {
            return choices.of(type);
        } else if (type.base() instanceof GenericType) {
            return "<xs:group ref=\"s:value\"/>";
        } else if (type instanceof AggregateType) {
            // Rows of one name differ in their bounds, so each is declared where it is used.
            return "<xs:element name=\"" + Binding.wrapper(type) + "\" form=\"qualified\" type=\"" + nameOf(type)
                    + "\"/>";
        }
        return XsdChoices.element(Binding.prefixedWrapper(type))
                + (Binding.hasNarrowWrapper(type) ? XsdChoices.BARE_NUMBERS : "");
    }

    /** A name that says all that an aggregate's XSD type depends on, such as {@code Seq-1-3-Length_measure}. */
    private static String shapeOf(AggregateType type) {
        return Names.ROW + type.minSize() + "-" + (isOpen(type) ? "n" : type.maxSize())
                + (type.optionalMembers() ? "-optional-" : "-")
                + (type.member() instanceof AggregateType row ? shapeOf(row) : Binding.stem(type.member()));
    }

    private static boolean isOpen(AggregateType type) {
        return type.maxSize() == Integer.MAX_VALUE;
    }

    private String simpleType(String name, Supplier<String> content) {
        return define("xs:simpleType", name, content);
    }

    private String complexType(String name, Supplier<String> content) {
        return define("xs:complexType", name, content);
    }

    private String define(String element, String name, Supplier<String> content) {
        if (definitions.putIfAbsent(name, "") == null) {
            definitions.put(name, "<" + element + " name=\"" + name + "\">" + content.get() + "</" + element + ">");
        }
        return "t:" + name;
    }

    private static String restriction(String base, String facets) {
        return "<xs:restriction base=\"" + base + "\">" + facets + "</xs:restriction>";
    }

    private static String facet(String name, Object value) {
        return "<xs:" + name + " value=\"" + value + "\"/>";
    }
}
