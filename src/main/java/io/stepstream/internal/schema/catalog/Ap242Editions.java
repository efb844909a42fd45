package io.stepstream.internal.schema.catalog;

import io.stepstream.internal.express.Declaration;
import io.stepstream.internal.express.SchemaSyntax;
import io.stepstream.internal.schema.dictionary.SchemaSet;
import java.util.List;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Determines the edition of AP242 that a schema or a file uses. All editions have the same schema name, but differ in
 * the attributes of some entities.
 */
final class Ap242Editions {
    static final int UNKNOWN = 0;

    private static final int AP242_MIM_PART = 442;

    /**
     * The edition for each version number in the object identifier. Corrections of an edition have their own version
     * number.
     */
    private static final List<Integer> EDITION_BY_VERSION = List.of(UNKNOWN, 1, 2, 2, 3, 4, 4, 4);

    /** Files from before the first edition have a date (yyyymmdd) in place of the version number. */
    private static final int MIN_DATE_VERSION = 19_000_000;

    /** The numbers of the ISO working group's documents that hold the long forms of editions 1, 2, 3 and 4. */
    private static final List<Integer> DOCUMENT_NUMBERS = List.of(8324, 10517, 10962, 11521);

    /** For each of editions 2, 3 and 4, one entity that it introduced. */
    private static final List<String> NEW_ENTITIES =
            List.of("oriented_tolerance_zone", "basic_round_hole", "a3m_data_quality_criterion");

    private Ap242Editions() {}

    static int ofIdentifier(ObjectIdentifier identifier) {
        long version = identifier.version();
        if (identifier.part() != AP242_MIM_PART) {
            return UNKNOWN;
        }
        if (version >= MIN_DATE_VERSION) {
            return 1;
        }
        return version < EDITION_BY_VERSION.size()
                ? EDITION_BY_VERSION.get((int) version)
                : DOCUMENT_NUMBERS.size() + 1;
    }

    /** Returns the edition in a short name such as {@code ap242e2} or {@code ap242_ed2}. */
    static int ofName(String name) {
        for (String infix : List.of("e", "ed", "_e", "_ed")) {
            String prefix = SchemaName.AP242 + infix;
            boolean oneMore = name.length() == prefix.length() + 1 || name.startsWith("_", prefix.length() + 1);
            if (name.startsWith(prefix) && oneMore && Character.isDigit(name.charAt(prefix.length()))) {
                return Character.digit(name.charAt(prefix.length()), 10);
            }
        }
        return UNKNOWN;
    }

    /** Returns the edition of the set's root schema as a dictionary's id records it, or null if it is not known. */
    static @Nullable String ofRootSchema(SchemaSet set) {
        int root = set.schemaNames().indexOf(set.name());
        int edition = root < 0 ? UNKNOWN : ofSchema(set.schemas().get(root));
        return edition == UNKNOWN ? null : Integer.toString(edition);
    }

    /** Tries the schema's version identifier, then the document number in its opening comment, then its entities. */
    private static int ofSchema(SchemaSyntax schema) {
        if (!SchemaName.familyOf(schema.name().text()).equals(SchemaName.AP242)) {
            return UNKNOWN;
        }
        String version = schema.version();
        int edition = version == null ? UNKNOWN : ofIdentifier(ObjectIdentifier.parse(version));
        if (edition == UNKNOWN) {
            edition = ofDocumentNumber(schema.preamble());
        }
        return edition == UNKNOWN ? ofEntities(schema) : edition;
    }

    /** Uses only the first document number. A second one names the document that this one supersedes. */
    private static int ofDocumentNumber(String preamble) {
        StringTokenizer words = new StringTokenizer(preamble);
        while (words.hasMoreTokens()) {
            if (words.nextToken().contains("/WG") && words.hasMoreTokens()) {
                String word = words.nextToken();
                for (int i = 0; i < DOCUMENT_NUMBERS.size(); i++) {
                    if (word.equals("N" + DOCUMENT_NUMBERS.get(i))) {
                        return i + 1;
                    }
                }
                return UNKNOWN;
            }
        }
        return UNKNOWN;
    }

    /** Infers the edition from the entities. A short form imports most of its entities, so its edition is unknown. */
    private static int ofEntities(SchemaSyntax schema) {
        if (!schema.imports().isEmpty()) {
            return UNKNOWN;
        }
        int edition = 1;
        for (Declaration declaration : schema.declarations()) {
            edition = Math.max(edition, NEW_ENTITIES.indexOf(declaration.name().text()) + 2);
        }
        return edition;
    }
}
