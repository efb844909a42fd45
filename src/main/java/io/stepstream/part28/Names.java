package io.stepstream.part28;

import io.stepstream.model.Spelling;
import io.stepstream.schema.Dictionary;

/** The namespaces of a document, and how EXPRESS identifiers become XML names. */
final class Names {
    /** Part 28's base schema, with the prefix {@code exp}. */
    static final String BASE = "urn:iso:std:iso:10303:-28:ed-2:tech:XMLschema:common";
    /** What Part 28 has no place for, with the prefix {@code s}. */
    static final String OWN = "urn:stepstream:1";

    static final String XSI = "http://www.w3.org/2001/XMLSchema-instance";
    static final String NONE = "";
    static final String WRAPPER = "-wrapper";
    static final String ROW = "Seq-";

    private static final String TARGET = "urn:iso10303-28:schema/";
    // XML reserves the names that begin with "xml".
    private static final String RESERVED = "xml";
    private static final String RESERVED_SPELLED = "X-m-l";

    private Names() {}

    /** The namespace of a dictionary's entities and types, with the prefix {@code t}. */
    static String target(Dictionary dictionary) {
        return TARGET + dictionary.name();
    }

    /** The name of the schema that a target namespace ends in. */
    static String schemaOf(String target) {
        return target.substring(target.lastIndexOf('/') + 1);
    }

    /** {@code b_spline_curve} gives {@code B_spline_curve}, and {@code owner.name} gives {@code Owner.Name}. */
    static String toXml(String identifier) {
        int dot = identifier.indexOf('.');
        if (dot >= 0) {
            return toXml(identifier.substring(0, dot)) + '.' + toXml(identifier.substring(dot + 1));
        }
        return identifier.startsWith(RESERVED)
                ? RESERVED_SPELLED + identifier.substring(RESERVED.length())
                : Spelling.upperCase(identifier.substring(0, 1)) + identifier.substring(1);
    }

    /** The identifier for an XML name in any letter case. */
    static String toExpress(String name) {
        return Spelling.lowerCase(name.replace(RESERVED_SPELLED, RESERVED));
    }
}
