package io.stepstream.internal.schema.catalog;

import io.stepstream.internal.express.Declaration;
import io.stepstream.internal.express.SchemaSyntax;
import io.stepstream.internal.schema.dictionary.SchemaSet;
import java.util.List;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** Tells the editions of AP242 apart. They all have one schema name, and differ in the attributes of some entities. */
final class Ap242Editions {
    static final int UNKNOWN = 0;

    private static final int AP242_MIM_PART = 442;

    /** The edition for each version in the object identifier, which also counts corrections. */
    private static final List<Integer> BY_VERSION = List.of(UNKNOWN, 1, 2, 2, 3, 4, 4, 4);

    /** Files from before the first edition have a date where the version belongs. */
    private static final int FIRST_DATE = 19_000_000;

    /** The number of the working group's document that is the long form of edition 1, 2, 3 and 4. */
    private static final List<Integer> DOCUMENT_NUMBERS = List.of(8324, 10517, 10962, 11521);

    /** An entity that came with edition 2, 3 and 4. */
    private static final List<String> NEW_ENTITIES =
            List.of("oriented_tolerance_zone", "basic_round_hole", "a3m_data_quality_criterion");

    private Ap242Editions() {}

    static int ofIdentifier(ObjectIdentifier identifier) {
        long version = identifier.version();
        if (identifier.part() != AP242_MIM_PART) {
            return UNKNOWN;
        }
        if (version >= FIRST_DATE) {
            return 1;
        }
        return version < BY_VERSION.size() ? BY_VERSION.get((int) version) : DOCUMENT_NUMBERS.size() + 1;
    }

    /** From a short name such as {@code ap242e2} or {@code ap242_ed2}. */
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

    /** From the schema's version identifier, else the document number in its opening remark, else its entities. */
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

    /** Only the first number counts: a second is that of the document which this one supersedes. */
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

    /** A short form declares too little to tell. */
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
