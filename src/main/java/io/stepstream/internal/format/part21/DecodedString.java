package io.stepstream.internal.format.part21;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A decoded string that had non-ASCII bytes, whose encoding a Part 21 file does not declare.
 *
 * @param text the characters
 * @param basis which encoding was chosen, and why
 */
record DecodedString(String text, Basis basis) {
    private static final Map<String, String> SUPERSETS = Map.of(
            "Shift_JIS", "windows-31j",
            "GB2312", "GB18030",
            "GBK", "GB18030",
            "EUC-KR", "x-windows-949",
            "Big5", "x-windows-950");

    enum Basis {
        UTF_8,
        /** Read in the code page that the user named. */
        NAMED,
        /** Valid as UTF-8 and in the named code page, with different text; read as UTF-8. */
        UTF_8_OVER_NAMED,
        /** Valid as UTF-8 and in the named code page, with different text; read in the named code page. */
        NAMED_OVER_UTF_8,
        /** Valid in neither, and read as Latin-1. That maps each byte to a character, so the bytes can be recovered. */
        LATIN_1
    }

    static DecodedString decode(byte[] bytes, int start, int end, @Nullable Charset named) {
        String utf8 = decodeStrictly(StandardCharsets.UTF_8, bytes, start, end);
        String inNamed = named == null ? null : decodeInCodePage(named, bytes, start, end);
        if (inNamed == null) {
            return utf8 != null
                    ? new DecodedString(utf8, Basis.UTF_8)
                    : new DecodedString(
                            new String(bytes, start, end - start, StandardCharsets.ISO_8859_1), Basis.LATIN_1);
        }
        if (utf8 == null || utf8.equals(inNamed)) {
            return new DecodedString(inNamed, Basis.NAMED);
        }
        // One double-byte character in twenty is also valid two-byte UTF-8, so there the named code page wins. Any
        // other valid UTF-8 is unlikely to be an accident.
        boolean doubleByte = inNamed.length() < end - start;
        return doubleByte && utf8.chars().allMatch(c -> c < 0x800)
                ? new DecodedString(inNamed, Basis.NAMED_OVER_UTF_8)
                : new DecodedString(utf8, Basis.UTF_8_OVER_NAMED);
    }

    /**
     * Decodes in the named code page or, failing that, in its superset. Users often name the standard code page when
     * the file is in the Windows variant, which has more characters.
     */
    private static @Nullable String decodeInCodePage(Charset named, byte[] bytes, int start, int end) {
        String text = decodeStrictly(named, bytes, start, end);
        String superset = SUPERSETS.get(named.name());
        return text == null && superset != null && Charset.isSupported(superset)
                ? decodeStrictly(Charset.forName(superset), bytes, start, end)
                : text;
    }

    /** Returns the text, or null if the bytes are not valid in the charset. */
    static @Nullable String decodeStrictly(Charset charset, byte[] bytes, int start, int end) {
        try {
            return charset.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, start, end - start))
                    .toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }
}
