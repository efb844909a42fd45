package io.stepstream.internal.format.part28.binding;

import java.time.Month;

/**
 * Checks whether every validator accepts a time stamp as an xs:dateTime. It avoids the JDK's date parsers, which are
 * slow to load.
 */
final class XsdDateTimes {
    private static final String SHAPE = "0000-00-00T00:00:00";
    private static final int MAX_FRACTION_DIGITS = 9;

    private XsdDateTimes() {}

    static boolean isValid(String text) {
        if (!hasShape(text, 0, SHAPE)) {
            return false;
        }
        int year = Integer.parseInt(text, 0, 4, 10);
        boolean leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
        return year > 0
                && isBetween(text, 5, 1, 12)
                && isBetween(
                        text, 8, 1, Month.of(Integer.parseInt(text, 5, 7, 10)).length(leap))
                && isBetween(text, 11, 0, 23)
                && isBetween(text, 14, 0, 59)
                && isBetween(text, 17, 0, 59)
                && isZone(text.substring(afterFraction(text)));
    }

    private static int afterFraction(String text) {
        int at = SHAPE.length();
        if (hasShape(text, at, ".0")) {
            at++;
            while (at <= SHAPE.length() + MAX_FRACTION_DIGITS && hasShape(text, at, "0")) {
                at++;
            }
        }
        return at;
    }

    private static boolean isZone(String zone) {
        if (zone.length() == 6 && (hasShape(zone, 0, "+00:00") || hasShape(zone, 0, "-00:00"))) {
            return zone.endsWith("14:00") || (isBetween(zone, 1, 0, 13) && isBetween(zone, 4, 0, 59));
        }
        return zone.isEmpty() || zone.equals("Z");
    }

    private static boolean isBetween(String text, int at, int lowest, int highest) {
        int number = Integer.parseInt(text, at, at + 2, 10);
        return number >= lowest && number <= highest;
    }

    /** Returns whether the text matches the shape at that offset. In a shape, 0 stands for any digit. */
    private static boolean hasShape(String text, int at, String shape) {
        for (int i = 0; i < shape.length(); i++) {
            char c = at + i < text.length() ? text.charAt(at + i) : ' ';
            if ((c >= '0' && c <= '9' ? '0' : c) != shape.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
