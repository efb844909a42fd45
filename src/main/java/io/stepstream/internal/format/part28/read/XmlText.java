package io.stepstream.internal.format.part28.read;

import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.base.limit.Limits;
import io.stepstream.internal.format.part28.binding.CharacterSubstitutes;
import io.stepstream.internal.store.instance.ValueBuffer;
import io.stepstream.internal.store.instance.ValueKind;
import io.stepstream.internal.store.instance.ValueSyntax;
import java.util.Arrays;

/** Collects the text of one value from the chunks that the XML parser returns. */
public final class XmlText {
    private final Limits limits;
    /** A rough bound, since a substitute takes two chars for one byte. The value buffer enforces the exact limit. */
    private final long maxChars;

    private final byte[] digits = new byte[64];
    private char[] chars = new char[256];
    private int length;
    private boolean hasSubstitutes;

    public XmlText(Limits limits) {
        this.limits = limits;
        this.maxChars = 2 * limits.get(Limit.STRING) + chars.length;
    }

    void enableSubstitutes() {
        hasSubstitutes = true;
    }

    void clear() {
        length = 0;
    }

    public void append(char[] source, int start, int end) {
        long needed = (long) length + end - start;
        if (needed > chars.length) {
            if (needed > maxChars) {
                throw limits.exceeded(Limit.STRING);
            }
            chars = Arrays.copyOf(chars, (int) Math.min(maxChars, needed * 3 / 2));
        }
        System.arraycopy(source, start, chars, length, end - start);
        length += end - start;
    }

    boolean isEmpty() {
        return length == 0;
    }

    /** Drops the white space at both ends. */
    XmlText trim() {
        while (length > 0 && chars[length - 1] <= ' ') {
            length--;
        }
        int start = 0;
        while (start < length && chars[start] <= ' ') {
            start++;
        }
        if (start > 0) {
            length -= start;
            System.arraycopy(chars, start, chars, 0, length);
        }
        return this;
    }

    /**
     * Adds the text to the values if it is a number, and returns whether it is.
     *
     * @param real whether to add it as a REAL even if it has no point
     */
    public boolean addNumber(ValueBuffer values, boolean real) {
        if (addCanonicalNumber(values, real)) {
            return true;
        }
        String number = ValueSyntax.normalizeNumber(toString());
        if (number != null) {
            values.number(real && number.indexOf('.') < 0 ? number + "." : number);
        }
        return number != null;
    }

    /** The fast path, which creates no String, for a short number that is already in canonical form. */
    private boolean addCanonicalNumber(ValueBuffer values, boolean real) {
        int first = length > 0 && chars[0] == '-' ? 1 : 0;
        int point = afterDigits(first);
        if (length > digits.length || point == first || (chars[first] == '0' && point > first + 1)) {
            return false;
        }
        boolean isInteger = point == length;
        if (isInteger ? real : chars[point] != '.' || !isExponentOrEnd(afterDigits(point + 1))) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            digits[i] = (byte) chars[i];
        }
        values.text(isInteger ? ValueKind.INTEGER : ValueKind.REAL, digits, 0, length);
        return true;
    }

    private boolean isExponentOrEnd(int at) {
        int first = at + 1 < length && (chars[at + 1] == '-' || chars[at + 1] == '+') ? at + 2 : at + 1;
        return at == length || (chars[at] == 'E' && first < length && afterDigits(first) == length);
    }

    private int afterDigits(int from) {
        int at = from;
        while (at < length && chars[at] >= '0' && chars[at] <= '9') {
            at++;
        }
        return at;
    }

    @Override
    public String toString() {
        String text = new String(chars, 0, length);
        return hasSubstitutes ? CharacterSubstitutes.fromXml(text) : text;
    }
}
