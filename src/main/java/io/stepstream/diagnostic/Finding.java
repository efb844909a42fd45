package io.stepstream.diagnostic;

import io.stepstream.internal.base.text.Messages;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with a document, or worth knowing about it.
 *
 * @param severity how much it weighs
 * @param kind the sort of check that found it
 * @param code a stable word such as {@code reference.missing}, or a rule's declaration and label
 * @param message what was found and what was expected
 * @param instance the number of the instance that it concerns, if any
 * @param line the line in the input, from 1; 0 where it concerns the whole document
 * @param column the column, from 1; 0 where there is no line
 */
public record Finding(
        Severity severity,
        Kind kind,
        String code,
        String message,
        @Nullable Long instance,
        long line,
        long column) {

    /** The sort of check that a finding comes from. */
    public enum Kind {
        SYNTAX,
        STRUCTURE,
        WHERE,
        UNIQUE,
        INVERSE,
        GLOBAL;

        /** The lower-case word that reports use. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Returns the finding as a compiler would print it for a file of the given name, on one line. */
    public String describe(String fileName) {
        String location = line > 0 ? fileName + ":" + line + ":" + column : fileName;
        return Messages.printable(location + ": " + severity + ": " + message + " [" + code + "]");
    }
}
