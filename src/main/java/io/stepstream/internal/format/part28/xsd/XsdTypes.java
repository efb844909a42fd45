package io.stepstream.internal.format.part28.xsd;

import io.stepstream.internal.format.part28.binding.XmlBinding;
import io.stepstream.internal.format.part28.binding.XmlNames;
import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.DefinedType;
import io.stepstream.internal.schema.dictionary.EnumerationType;
import io.stepstream.internal.schema.dictionary.GenericType;
import io.stepstream.internal.schema.dictionary.SimpleType;
import io.stepstream.internal.schema.dictionary.Type;
import io.stepstream.internal.store.instance.ExpectedTypes;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Builds the XSD types of accessors and wrappers, each on first use. All of them are named, so that a validator
 * compiles a large choice only once, however many accessors use it.
 */
final class XsdTypes {
    static final String KEPT = "s:kept";

    private final Map<String, String> definitions = new TreeMap<>();
    private final XsdChoices choices;

    XsdTypes(XsdChoices choices) {
        this.choices = choices;
    }

    /** Returns the definitions of all types used so far. */
    Collection<String> definitions() {
        return definitions.values();
    }

    /** Returns the qualified name of the XSD type for an element that holds a value of the EXPRESS type. */
    String nameOf(Type type) {
        if (XmlBinding.isChoice(type)) {
            return complexType(
                    XmlBinding.nameStem(type), () -> group(XmlBinding.nameStem(type), XsdChoices.elementsOf(type), ""));
        } else if (type.base() instanceof AggregateType aggregate) {
            return aggregate(aggregate);
        } else if (type.base() instanceof GenericType) {
            return KEPT;
        } else if (type instanceof DefinedType defined && !ExpectedTypes.is(type, SimpleType.Kind.BINARY)) {
            return simpleType(XmlBinding.nameStem(type), () -> restrictionFor(defined.underlying()));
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
        return XmlBinding.isListOfValues(type)
                ? simpleType(aggregateTypeName(type), () -> listOfValues(type))
                : complexType(aggregateTypeName(type), () -> sequenceOfElements(type));
    }

    private String listOfValues(AggregateType type) {
        return "<xs:restriction><xs:simpleType><xs:list itemType=\"" + nameOf(type.member()) + "\"/></xs:simpleType>"
                + facet("minLength", type.minSize())
                + (isUnbounded(type) ? "" : facet("maxLength", type.maxSize()))
                + "</xs:restriction>";
    }

    private String sequenceOfElements(AggregateType type) {
        Type member = type.member();
        String occurs = " minOccurs=\"" + type.minSize() + "\" maxOccurs=\""
                + (isUnbounded(type) ? "unbounded" : type.maxSize()) + "\"";
        List<String> unset = type.optionalMembers() ? List.of("s:unset") : List.of();
        if (XmlBinding.isChoice(member)) {
            Set<String> elements = XsdChoices.elementsOf(member);
            elements.addAll(unset);
            return group(XmlBinding.nameStem(member) + (unset.isEmpty() ? "" : "-optional"), elements, occurs);
        } else if (member.base() instanceof GenericType) {
            return "<xs:group ref=\"s:value\"" + occurs + "/>";
        }
        return "<xs:choice" + occurs + ">" + wrapper(member) + XsdChoices.refs(unset) + "</xs:choice>";
    }

    private String wrapper(Type member) {
        if (member instanceof AggregateType) {
            // Rows with the same element name can differ in their bounds, so each is declared where it is used.
            return "<xs:element name=\"" + XmlBinding.wrapperName(member) + "\" form=\"qualified\" type=\""
                    + nameOf(member) + "\"/>";
        }
        return XsdChoices.refs(List.of(XmlBinding.prefixedWrapperName(member)))
                + (XmlBinding.hasNarrowWrapper(member) ? XsdChoices.refs(XsdChoices.BARE_NUMBERS) : "");
    }

    private String group(String stem, Set<String> elements, String occurs) {
        return "<xs:group ref=\"" + choices.group(stem, elements) + "\"" + occurs + "/>";
    }

    /**
     * Returns a name that encodes all that an aggregate's XSD type depends on, such as {@code Seq-1-3-Length_measure}.
     */
    private static String aggregateTypeName(AggregateType type) {
        return XmlNames.ROW_PREFIX + type.minSize() + "-" + (isUnbounded(type) ? "n" : type.maxSize())
                + (type.optionalMembers() ? "-optional-" : "-")
                + (type.member() instanceof AggregateType row
                        ? aggregateTypeName(row)
                        : XmlBinding.nameStem(type.member()));
    }

    private static boolean isUnbounded(AggregateType type) {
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
