package io.stepstream.part28;

/** Turns the XML ids of a document into instance numbers. */
final class Ids {
    private Ids() {}

    /** The number in an attribute of the current element. No two ids give the same one. */
    static long numberOf(String id, XmlInput in) {
        boolean plain = id.length() > 1 && id.charAt(0) == 'i' && (id.charAt(1) != '0' || id.length() == 2);
        long number = 0;
        for (int i = 1; plain && i < id.length(); i++) {
            int digit = id.charAt(i) - '0';
            plain = digit >= 0 && digit <= 9 && number <= (Long.MAX_VALUE - digit) / 10;
            number = number * 10 + digit;
        }
        if (!plain) {
            throw in.misspelled(id, "an id such as i12: 'i' and a number below 2^63, without leading zeros");
        }
        return number;
    }
}
