package io.stepstream.internal.schema.catalog;

import java.util.ArrayList;
import java.util.List;

/**
 * The part and version numbers in a schema's ASN.1 object identifier, <code>{ 1 0 10303 part version ... }</code>. A
 * missing number is 0.
 */
record ObjectIdentifier(long part, long version) {
    private static final long STEP_STANDARD_NUMBER = 10303;
    private static final long MAX_NUMBER = 1_000_000_000L;

    /**
     * Parses an identifier. It also accepts the form with words: <code>{iso standard 10303 part(442)
     * version(3)}</code>.
     */
    static ObjectIdentifier parse(String text) {
        List<Long> numbers = new ArrayList<>();
        long number = -1;
        for (int i = 0; i <= text.length(); i++) {
            int digit = i < text.length() ? Character.digit(text.charAt(i), 10) : -1;
            if (digit >= 0) {
                number = Math.min(MAX_NUMBER, Math.max(number, 0) * 10 + digit);
            } else if (number >= 0) {
                numbers.add(number);
                number = -1;
            }
        }
        int step = numbers.indexOf(STEP_STANDARD_NUMBER);
        return step < 0 || step + 1 == numbers.size()
                ? new ObjectIdentifier(0, 0)
                : new ObjectIdentifier(numbers.get(step + 1), step + 2 < numbers.size() ? numbers.get(step + 2) : 0);
    }
}
