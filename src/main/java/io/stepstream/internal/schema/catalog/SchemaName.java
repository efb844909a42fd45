package io.stepstream.internal.schema.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A schema name, as a file's FILE_SCHEMA or a user gives it.
 *
 * @param name the name in lower case, without the object identifier
 * @param family the canonical name that all aliases of one schema share, such as {@code ap214}
 * @param edition the edition of AP242, or {@link Ap242Editions#UNKNOWN}
 */
record SchemaName(String name, String family, int edition) {
    static final String AP203 = "ap203";
    static final String AP203_E2 = "ap203e2";
    static final String AP214 = "ap214";
    static final String AP242 = "ap242";

    /**
     * Parses the strings of a FILE_SCHEMA. An object identifier in a string of its own belongs to the name before it.
     */
    static List<SchemaName> parseAll(List<String> fileSchema) {
        List<SchemaName> names = new ArrayList<>();
        for (int i = 0; i < fileSchema.size(); i++) {
            String text = fileSchema.get(i);
            if (i + 1 < fileSchema.size() && fileSchema.get(i + 1).strip().startsWith("{")) {
                text += fileSchema.get(++i);
            }
            if (!text.isBlank()) {
                names.add(parse(text));
            }
        }
        return names;
    }

    /** Parses {@code NAME}, <code>NAME { 1 0 10303 442 3 1 4 }</code>, or Open CASCADE's <code>NAME. {...}</code>. */
    static SchemaName parse(String declared) {
        String text = declared.strip().toLowerCase(Locale.ROOT);
        int end = 0;
        while (end < text.length() && "{(.,".indexOf(text.charAt(end)) < 0 && !startsNumber(text, end)) {
            end++;
        }
        String name = text.substring(0, end).strip().replace(' ', '_').replace('-', '_');
        ObjectIdentifier identifier = ObjectIdentifier.parse(text.substring(end));
        String family = name.isEmpty() ? familyOfPart(identifier.part()) : familyOf(name);
        int edition = Ap242Editions.ofIdentifier(identifier);
        return new SchemaName(name, family, edition == Ap242Editions.UNKNOWN ? Ap242Editions.ofName(name) : edition);
    }

    /** Returns this name with the edition that a file declares for the same schema, if it declares that schema. */
    SchemaName withEditionOf(List<SchemaName> declared) {
        for (SchemaName other : declared) {
            if (other.family.equals(family)) {
                return new SchemaName(name, family, other.edition);
            }
        }
        return this;
    }

    private static boolean startsNumber(String text, int at) {
        return text.charAt(at) == ' ' && at + 1 < text.length() && Character.isDigit(text.charAt(at + 1));
    }

    static boolean isArm(String name) {
        return name.endsWith("_arm") || name.endsWith("_arm_lf");
    }

    static boolean anyArm(List<SchemaName> declared) {
        for (SchemaName name : declared) {
            if (isArm(name.name)) {
                return true;
            }
        }
        return false;
    }

    static String familyOf(String name) {
        String protocol = protocolOf(name);
        if (protocol != null) {
            return isArm(name) ? protocol + "_arm" : protocol;
        }
        if (name.length() > 3 && name.startsWith("ifc") && Character.isDigit(name.charAt(3))) {
            // IFC4X3_ADD2, IFC4X3_RC1 and IFC4X3 are one release; IFC4 is another.
            int suffix = name.indexOf('_');
            return suffix < 0 ? name : name.substring(0, suffix);
        }
        return name.endsWith("_lf") ? name.substring(0, name.length() - "_lf".length()) : name;
    }

    private static @Nullable String protocolOf(String name) {
        if (name.startsWith("automotive_design")) {
            return AP214;
        }
        if (name.startsWith("ap203_configuration_controlled")
                || name.startsWith("ap203e2")
                || name.startsWith("ap203_e2")
                || name.startsWith("configuration_control_3d_design_ed2")) {
            return AP203_E2;
        }
        if (name.startsWith("config_control_") || name.startsWith("configuration_control_design")) {
            return AP203;
        }
        int digits = 2;
        while (digits < name.length() && Character.isDigit(name.charAt(digits))) {
            digits++;
        }
        return name.startsWith("ap") && digits == AP242.length() ? name.substring(0, digits) : null;
    }

    /**
     * Maps a part number of ISO 10303 to its protocol. The MIM of a modular protocol has the protocol's number plus
     * 200: part 442 for AP242.
     */
    private static String familyOfPart(long part) {
        return part == 403 ? AP203_E2 : "ap" + (part > 400 ? part - 200 : part);
    }
}
