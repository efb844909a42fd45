package io.stepstream.internal.format.json;

import java.util.List;

/** Turns an error message of Jackson's parser into one that explains the error and what to write instead. */
final class JsonSyntaxErrors {
    /** The advice for one kind of error, and the phrases of Jackson's messages that indicate it. */
    private record Cause(String advice, List<String> phrases) {
        Cause(String advice, String... phrases) {
            this(advice, List.of(phrases));
        }
    }

    private static final List<Cause> CAUSES = List.of(
            new Cause(
                    "JSON has no comments; remove this one", "Unexpected character ('/'", "Unexpected character ('#'"),
            new Cause("keys and strings need double quotes, not single ones", "Unexpected character ('''"),
            new Cause(
                    "JSON has no NaN or infinity; write a number, null, or Part 21's token as {\"raw\": \"1.#INF\"}",
                    "Non-standard token"),
            new Cause(
                    "expected true, false or null, in lower case",
                    "token 'True'",
                    "token 'False'",
                    "token 'None'",
                    "token 'TRUE'",
                    "token 'FALSE'",
                    "token 'NULL'"),
            new Cause(
                    "no comma may stand before a closing bracket or brace, and no value may be left out",
                    "(']' (code 93)): expected a va",
                    "('}' (code 125)): expected a va",
                    "('}' (code 125)): was expecting double-quote"),
            new Cause("expected a key in double quotes", "was expecting double-quote"),
            new Cause(
                    "a string is not closed on its line; a line break within one is written \\n",
                    "Illegal unquoted character ((CTRL-CHAR, code 10)",
                    "Illegal unquoted character ((CTRL-CHAR, code 13)"),
            new Cause(
                    "a backslash in a string must be doubled, unless it starts an escape such as \\n or \\u00e4",
                    "Unrecognized character escape",
                    "character escape sequence"),
            new Cause(
                    "a number needs a digit on both sides of its point, as in 0.5 and 2.0",
                    "Decimal point not followed",
                    "('.' (code 46)): expected a va"),
            new Cause("a number has no plus sign in front", "plus signs"));

    /** A message is cut off at these phrases, because the rest is about Jackson's settings. */
    private static final List<String> JACKSON_HINTS =
            List.of(": enable `", " (for ", " (not recognized as one", " (consider enabling", ", from `");

    private JsonSyntaxErrors() {}

    static String explain(String message) {
        for (Cause cause : CAUSES) {
            if (cause.phrases().stream().anyMatch(message::contains)) {
                return cause.advice();
            }
        }
        String plain = message;
        for (String hint : JACKSON_HINTS) {
            plain = plain.contains(hint) ? plain.substring(0, plain.indexOf(hint)) : plain;
        }
        return plain;
    }
}
