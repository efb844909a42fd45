package io.stepstream.internal.store.instance;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Gives the string for a run of ASCII bytes, and remembers recent ones, since a document repeats a few names. */
final class StringCache {
    private static final int SIZE = 128;

    private @Nullable String @Nullable [] recent;

    String of(byte[] bytes, int start, int length) {
        if (recent == null) {
            recent = new String[SIZE];
        }
        int hash = 0;
        for (int i = 0; i < length; i++) {
            hash = 31 * hash + bytes[start + i];
        }
        int slot = (hash ^ hash >>> 9) & (SIZE - 1);
        String word = recent[slot];
        if (word == null || !matches(word, bytes, start, length)) {
            word = new String(bytes, start, length, StandardCharsets.ISO_8859_1);
            recent[slot] = word;
        }
        return word;
    }

    private static boolean matches(String word, byte[] bytes, int start, int length) {
        if (word.length() != length) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            if (word.charAt(i) != bytes[start + i]) {
                return false;
            }
        }
        return true;
    }
}
