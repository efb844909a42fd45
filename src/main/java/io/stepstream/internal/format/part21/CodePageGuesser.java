package io.stepstream.internal.format.part21;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Guesses the code page of a file's non-ASCII bytes. The guess is only advice in a warning, and never decides how a
 * string is read.
 */
final class CodePageGuesser {
    private static final int SAMPLE_BYTES = 4096;
    private static final String WESTERN = "windows-1252";

    private final ByteArrayOutputStream sample = new ByteArrayOutputStream();

    void addSample(byte[] bytes, int length) {
        if (sample.size() < SAMPLE_BYTES && length < SAMPLE_BYTES) {
            sample.write(bytes, 0, length);
            sample.write(' ');
        }
    }

    String guess() {
        byte[] bytes = sample.toByteArray();
        int nonAscii = 0;
        int nonWestern = 0;
        int cyrillicLowerCase = 0;
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] < 0) {
                nonAscii++;
                nonWestern += looksWestern(bytes, i) ? 0 : 1;
                cyrillicLowerCase += (bytes[i] & 0xFF) >= 0xE0 ? 1 : 0;
            }
        }
        String japanese = decode("windows-31j", bytes);
        if (japanese != null && count(japanese, '\u3041', '\u30FF') > 1) {
            return "Shift_JIS";
        }
        if (nonWestern * 2 <= nonAscii) {
            return WESTERN;
        }
        if (cyrillicLowerCase * 3 >= nonAscii * 2) {
            return "windows-1251";
        }
        String korean = decode("EUC-KR", bytes);
        if (korean != null && nonAscii >= 12 && count(korean, '\uAC00', '\uD7A3') * 2 == nonAscii) {
            return "EUC-KR";
        }
        if (decode("GB2312", bytes) != null) {
            return "GBK";
        }
        if (japanese != null) {
            return "Shift_JIS";
        }
        return decode("Big5", bytes) != null ? "Big5" : decode("GBK", bytes) != null ? "GBK" : WESTERN;
    }

    /**
     * Returns whether a non-ASCII byte stands as in Western text: alone, or in a pair after a lower-case ASCII letter.
     * Looking ahead is safe, because the sample ends in a blank.
     */
    private static boolean looksWestern(byte[] bytes, int at) {
        int start = at > 0 && bytes[at - 1] < 0 ? at - 1 : at;
        int before = start > 0 ? bytes[start - 1] : ' ';
        boolean alone = start == at && bytes[at + 1] >= 0;
        return alone || (before >= 'a' && before <= 'z' && bytes[start + 2] >= 0);
    }

    private static @Nullable String decode(String name, byte[] bytes) {
        return Charset.isSupported(name)
                ? DecodedString.decodeStrictly(Charset.forName(name), bytes, 0, bytes.length)
                : null;
    }

    private static long count(String text, char first, char last) {
        return text.chars().filter(c -> c >= first && c <= last).count();
    }
}
