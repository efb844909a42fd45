package io.stepstream.part21;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The reading of a string that holds bytes beyond ASCII, which the file does not explain.
 *
 * @param text the characters
 * @param basis why they were read so
 */
record RawBytes(String text, Basis basis) {
    enum Basis {
        UTF_8,
        /** In the code page that the user named. */
        NAMED,
        /** Valid as UTF-8 and in the named code page, with different text; read as UTF-8. */
        UTF_8_OVER_NAMED,
        /** The same, and read in the named code page. */
        NAMED_OVER_UTF_8,
        /** Nothing else fits. Latin-1 gives each byte a character, so the bytes can be had back. */
        LATIN_1
    }

    static RawBytes decode(byte[] bytes, int start, int end, @Nullable Charset named) {
        String utf8 = strictly(StandardCharsets.UTF_8, bytes, start, end);
        String inNamed = named == null ? null : strictly(named, bytes, start, end);
        if (inNamed == null) {
            return utf8 != null
                    ? new RawBytes(utf8, Basis.UTF_8)
                    : new RawBytes(new String(bytes, start, end - start, StandardCharsets.ISO_8859_1), Basis.LATIN_1);
        }
        if (utf8 == null || utf8.equals(inNamed)) {
            return new RawBytes(inNamed, Basis.NAMED);
        }
        // One double-byte character in twenty is also two-byte UTF-8. Any other valid UTF-8 is hardly an accident.
        boolean doubleByte = inNamed.length() < end - start;
        return doubleByte && utf8.chars().allMatch(c -> c < 0x800)
                ? new RawBytes(inNamed, Basis.NAMED_OVER_UTF_8)
                : new RawBytes(utf8, Basis.UTF_8_OVER_NAMED);
    }

    /** The text, or null where the bytes are not valid in the code page. */
    static @Nullable String strictly(Charset charset, byte[] bytes, int start, int end) {
        try {
            return charset.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, start, end - start))
                    .toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }
}
