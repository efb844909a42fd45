package io.stepstream.internal.store.instance;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Converts ASCII bytes to strings and caches recent results, because a document repeats a few names many times. */
final class StringCache {
    private static final int SIZE = 128;

    private @Nullable String @Nullable [] recent;

    String get(byte[] bytes, int start, int length) {
        if (recent == null) {
            recent = new String[SIZE];
        }
        int hash = 0;
        for (int i = 0; i < length; i++) {
            hash = 31 * hash + bytes[start + i];
        }
        int slot = (hash ^ hash >>> 9) & (SIZE - 1);
        String string = recent[slot];
        if (string == null || !matches(string, bytes, start, length)) {
            string = new String(bytes, start, length, StandardCharsets.ISO_8859_1);
            recent[slot] = string;
        }
        return string;
    }

    private static boolean matches(String string, byte[] bytes, int start, int length) {
        if (string.length() != length) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            if (string.charAt(i) != bytes[start + i]) {
                return false;
            }
        }
        return true;
    }
}
