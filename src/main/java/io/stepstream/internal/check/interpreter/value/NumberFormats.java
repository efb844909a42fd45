package io.stepstream.internal.check.interpreter.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The built-in functions FORMAT and VALUE, which convert between numbers and strings (15.9, 15.27). */
public final class NumberFormats {
    private static final Pattern SYMBOLIC = Pattern.compile("([+-]?)(0?)(\\d{1,3})(?:\\.(\\d{1,3}))?([IFE])");
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+(\\.\\d*([eE][+-]?\\d+)?)?");

    private NumberFormats() {}

    public static @Nullable Object parse(String text) {
        if (!NUMBER.matcher(text).matches()) {
            return null;
        }
        return text.contains(".") ? Arithmetic.finiteOrNull(Double.parseDouble(text)) : Arithmetic.parseInteger(text);
    }

    public static @Nullable String format(Number number, String format) {
        if (!Double.isFinite(number.doubleValue())) {
            return null;
        }
        BigDecimal value = new BigDecimal(number.toString());
        Matcher symbolic = SYMBOLIC.matcher(!format.isEmpty() ? format : number instanceof Long ? "7I" : "10E");
        if (symbolic.matches()) {
            return formatSymbolic(value, symbolic);
        }
        return format.contains("#") ? formatPicture(value, format) : null;
    }

    private static String formatSymbolic(BigDecimal value, Matcher format) {
        int width = Integer.parseInt(format.group(3));
        char kind = format.group(5).charAt(0);
        int defaultDecimals = kind == 'E' ? Math.max(1, width - 7) : 2;
        int decimals = kind == 'I' ? 0 : format.group(4) == null ? defaultDecimals : Integer.parseInt(format.group(4));
        String digits = String.format(Locale.ROOT, "%." + decimals + (kind == 'E' ? "E" : "f"), value.abs());
        String sign = value.signum() < 0 ? "-" : format.group(1).equals("+") ? "+" : "";
        int missing = Math.max(0, width - sign.length() - digits.length());
        return format.group(2).isEmpty() ? " ".repeat(missing) + sign + digits : sign + "0".repeat(missing) + digits;
    }

    /**
     * Formats by a picture such as {@code ##,###.##}. If it has both '.' and ',', the later one is the decimal
     * separator and the other groups the digits.
     */
    private static String formatPicture(BigDecimal value, String picture) {
        int point = picture.contains(".") ? Math.max(picture.lastIndexOf('.'), picture.lastIndexOf(',')) : -1;
        int decimals = point < 0
                ? 0
                : (int) picture.substring(point).chars().filter(c -> c == '#').count();
        String digits = value.abs()
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString()
                .replace(".", "");
        boolean negative = value.signum() < 0;
        boolean showsSign = picture.chars().anyMatch(c -> c == '+' || c == '-' || c == '(');
        StringBuilder out = new StringBuilder();
        int left = digits.length();
        for (int i = picture.length() - 1; i >= 0; i--) {
            char sign = picture.charAt(i);
            switch (sign) {
                case '#' -> {
                    do {
                        out.append(left > 0 ? digits.charAt(--left) : ' ');
                    } while (left > 0 && i == picture.indexOf('#'));
                }
                case '.', ',' -> out.append(i == point || left > 0 ? sign : ' ');
                case '+' -> out.append(negative ? '-' : '+');
                case '-', '(', ')' -> out.append(negative ? sign : ' ');
                default -> out.append(sign);
            }
        }
        return out.append(negative && !showsSign ? "-" : "").reverse().toString();
    }
}
