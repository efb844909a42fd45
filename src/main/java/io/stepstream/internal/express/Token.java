package io.stepstream.internal.express;

import org.jspecify.annotations.Nullable;

/**
 * One token of an EXPRESS text.
 *
 * @param text a word in lower case, a number's digits or a string's value; empty for a symbol
 * @param message the text of the {@code --!} remarks directly above the token
 */
record Token(
        TokenKind kind,
        String text,
        int start,
        int end,
        @Nullable String message) {}
