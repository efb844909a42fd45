package io.stepstream;

import io.stepstream.internal.store.instance.ValueSyntax;

/** How far a document is checked. Each level includes those before it. */
public enum Check {
    /** The format's grammar. */
    SYNTAX,
    /** Entities, attribute counts and types, bounds, references and their targets, allowed combinations. */
    STRUCTURE,
    /** WHERE, UNIQUE, INVERSE and global rules. */
    RULES;

    /**
     * Returns the level of this name, in any letter case.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Check parse(String name) {
        for (Check check : values()) {
            if (check.toString().equalsIgnoreCase(name)) {
                return check;
            }
        }
        throw new IllegalArgumentException("'" + name + "' is no check; expected syntax, structure or rules");
    }

    /** Returns the name that {@code --check} uses. */
    @Override
    public String toString() {
        return ValueSyntax.lowerCase(name());
    }
}
