package io.stepstream.diagnostic;

import io.stepstream.internal.base.text.Messages;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An error, a warning or a piece of information about a document.
 *
 * @param severity how serious the finding is
 * @param kind the kind of check that produced it
 * @param code a stable identifier such as {@code reference.missing}; for a rule of the schema, the name of its
 *     declaration and its label, such as {@code datum.wr4}
 * @param message what was found and what was expected
 * @param instance the number of the instance that it concerns, or null if it concerns none
 * @param line the line in the input, counted from 1; 0 if the finding concerns the document as a whole
 * @param column the column, counted from 1; 0 if there is no line
 */
public record Finding(
        Severity severity,
        Kind kind,
        String code,
        String message,
        @Nullable Long instance,
        long line,
        long column) {

    /** The kind of check that produced a finding. */
    public enum Kind {
        /** Reading the document in its format. */
        SYNTAX,
        /** Checking an instance against its entity in the schema. */
        STRUCTURE,
        /** A WHERE rule: a condition on one instance or value. */
        WHERE,
        /** A UNIQUE rule: no two instances of an entity may have the same values for certain attributes. */
        UNIQUE,
        /** An INVERSE attribute: a bound on how many instances refer to an instance. */
        INVERSE,
        /** A global rule: a condition on all instances of certain entities together. */
        GLOBAL;

        /** Returns the lower-case name, as reports use it. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Formats the finding on one line, as a compiler would: {@code FILE:LINE:COLUMN: SEVERITY: MESSAGE [CODE]}. */
    public String describe(String fileName) {
        String location = line > 0 ? fileName + ":" + line + ":" + column : fileName;
        return Messages.printable(location + ": " + severity + ": " + message + " [" + code + "]");
    }
}
