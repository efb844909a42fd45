package io.stepstream.internal.format.part21;

import io.stepstream.internal.store.instance.ValueSyntax;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A fixed-size cache that finds the keyword for a range of bytes without creating a string. */
final class KeywordCache {
    private static final int SIZE = 2048;
    private static final int MAX_PROBES = 4;
    private static final int MAX_CACHED_NAME_LENGTH = 200;

    private final @Nullable Keyword[] keywords = new Keyword[SIZE];
    private final byte[][] spellings = new byte[SIZE][];

    Keyword of(String lowerCaseName) {
        String capitals = ValueSyntax.upperCase(lowerCaseName);
        return of(capitals.getBytes(StandardCharsets.US_ASCII), 0, capitals.length(), capitals.hashCode());
    }

    /** Returns the keyword for a name in capitals. The hash must equal that name's {@link String#hashCode}. */
    Keyword of(byte[] capitals, int start, int end, int hash) {
        int slot = (hash ^ hash >>> 15) & (SIZE - 1);
        for (int probe = 1; probe <= MAX_PROBES; probe++) {
            Keyword known = keywords[slot];
            if (known == null) {
                break;
            }
            if (Arrays.equals(spellings[slot], 0, spellings[slot].length, capitals, start, end)) {
                return known;
            }
            slot = probe < MAX_PROBES ? (slot + 1) & (SIZE - 1) : slot;
        }
        byte[] spelling = Arrays.copyOfRange(capitals, start, end);
        Keyword keyword = new Keyword(ValueSyntax.lowerCase(new String(spelling, StandardCharsets.US_ASCII)));
        if (spelling.length <= MAX_CACHED_NAME_LENGTH) {
            keywords[slot] = keyword;
            spellings[slot] = spelling;
        }
        return keyword;
    }
}
