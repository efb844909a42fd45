package io.stepstream.internal.format.part28.binding;

import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.store.instance.ValueSyntax;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Defines the namespaces of a Part 28 document, and converts between EXPRESS identifiers and XML names. */
public final class XmlNames {
    /** The namespace of Part 28's base schema, with the prefix {@code exp}. */
    public static final String BASE = "urn:iso:std:iso:10303:-28:ed-2:tech:XMLschema:common";
    /** Our own namespace, with the prefix {@code s}, for data that Part 28 cannot represent. */
    public static final String STEPSTREAM = "urn:stepstream:1";

    public static final String XSI = "http://www.w3.org/2001/XMLSchema-instance";
    public static final String NONE = "";
    public static final String WRAPPER_SUFFIX = "-wrapper";
    public static final String ROW_PREFIX = "Seq-";

    private static final String TARGET_PREFIX = "urn:iso10303-28:schema/";
    // XML reserves the names that begin with "xml".
    private static final String RESERVED = "xml";
    private static final String RESERVED_ESCAPED = "X-m-l";

    /** Maps the namespaces of Part 28's drafts and editions, and a common misspelling of XSI, to the ones we use. */
    private static final Map<String, String> NAMESPACE_ALIASES = Map.of(
            "urn:iso:std:iso:10303:-28:ed-2:tech:XMLschema:document", BASE,
            "urn:oid:1.0.10303.28.2.1.1", BASE,
            "urn:oid:1.0.10303.28.2.1.3", BASE,
            "urn:iso:std:iso:10303:28:ed-2:2005:schema:common", BASE,
            "urn:iso:std:iso:10303:28:ed-2:2005:schema:document", BASE,
            "urn:iso.org:standard:10303:part(28):version(2):xmlschema:common", BASE,
            "urn:iso.org:standard:10303:part(28):version(2):xmlschema:document", BASE,
            "urn:iso10303-28:ex", BASE,
            "https://www.w3.org/2001/XMLSchema-instance", XSI);

    private static final Pattern IFC = Pattern.compile("(?i)/(IFC\\d\\w*)");
    private static final Pattern PROTOCOL = Pattern.compile("urn:oid:1\\.0\\.10303\\.(2\\d\\d)\\b");
    private static final Pattern INTERPRETED =
            Pattern.compile("(?i).*_[am]im(_lf)?|integrated_cnc_schema|model_based_integrated_manufacturing_schema");

    private XmlNames() {}

    /** Returns the namespace that we use for this one, which may be from another draft or edition of Part 28. */
    public static String canonicalNamespace(String namespace) {
        return NAMESPACE_ALIASES.getOrDefault(namespace, namespace);
    }

    /**
     * Returns whether a schema is built from STEP's integrated resources: the entities that are the same in all
     * application protocols, such as AP214 and AP242.
     */
    public static boolean isInterpretedModel(String schema) {
        return INTERPRETED.matcher(schema).matches();
    }

    /** Returns the namespace of a dictionary's entities and types, which has the prefix {@code t}. */
    public static String targetNamespace(Dictionary dictionary) {
        return TARGET_PREFIX + dictionary.name();
    }

    /** Returns the name of the schema that a target namespace identifies, or an empty string if it identifies none. */
    public static String schemaOf(String target) {
        Matcher ifc = IFC.matcher(target);
        Matcher protocol = PROTOCOL.matcher(target);
        if (target.equals(BASE) || target.equals(STEPSTREAM)) {
            return NONE;
        } else if (!target.startsWith(TARGET_PREFIX) && ifc.find()) {
            return ifc.group(1);
        } else if (protocol.lookingAt()) {
            return switch (protocol.group(1)) {
                case "214" -> "automotive_design";
                case "238" -> "integrated_cnc_schema";
                default -> "ap" + protocol.group(1);
            };
        }
        return target.substring(Math.max(target.lastIndexOf('/'), target.lastIndexOf(':')) + 1);
    }

    /** Converts {@code b_spline_curve} to {@code B_spline_curve}, and {@code owner.name} to {@code Owner.Name}. */
    public static String toXml(String identifier) {
        int dot = identifier.indexOf('.');
        if (dot >= 0) {
            return toXml(identifier.substring(0, dot)) + '.' + toXml(identifier.substring(dot + 1));
        }
        return identifier.startsWith(RESERVED)
                ? RESERVED_ESCAPED + identifier.substring(RESERVED.length())
                : ValueSyntax.upperCase(identifier.substring(0, 1)) + identifier.substring(1);
    }

    /** Returns the EXPRESS identifier for an XML name in any letter case. */
    public static String toExpress(String name) {
        return ValueSyntax.lowerCase(name.replace(RESERVED_ESCAPED, RESERVED));
    }
}
