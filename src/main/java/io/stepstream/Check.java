package io.stepstream;

import io.stepstream.internal.store.instance.ValueSyntax;

/** How thoroughly a document is checked. Each level includes the levels before it. */
public enum Check {
    /** Checks only that the document follows the grammar of its format. */
    SYNTAX,
    /**
     * Also checks each instance against its entity in the schema: the number and types of its attributes, the bounds of
     * aggregates, the targets of references, and whether its combination of entities is allowed.
     */
    STRUCTURE,
    /** Also evaluates the schema's rules: WHERE, UNIQUE, INVERSE and global rules. */
    RULES;

    /**
     * Returns the level with this name, ignoring case.
     *
     * @throws IllegalArgumentException if no level has this name
     */
    public static Check parse(String name) {
        for (Check check : values()) {
            if (check.toString().equalsIgnoreCase(name)) {
                return check;
            }
        }
        throw new IllegalArgumentException("'" + name + "' is no check; expected syntax, structure or rules");
    }

    /** Returns the lower-case name, as the option {@code --check} takes it. */
    @Override
    public String toString() {
        return ValueSyntax.lowerCase(name());
    }
}
