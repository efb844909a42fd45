package io.stepstream.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stepstream.Document;
import io.stepstream.Format;
import io.stepstream.Stepstream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * A fuzz target for documents. Any input must either be refused with a finding, or survive a round trip through each
 * format unchanged.
 */
public final class DocumentTarget {
    private static final Stepstream STEPSTREAM = Stepstream.create();

    /** Matches the zero that JSON adds: it cannot write {@code 2.}, and writes {@code 2.0}. */
    private static final Pattern ADDED_ZERO = Pattern.compile("(?<=\\d\\.)0(?!\\d)");

    private DocumentTarget() {}

    /** Called by Jazzer first, so that loading the classes and the schema does not count as a slow input. */
    public static void fuzzerInitialize() throws IOException {
        checkRoundTrips(STEPSTREAM, Files.readAllBytes(Path.of("fuzz", "seeds", "sections.stp")));
    }

    /** Jazzer's entry point. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        checkRoundTrips(STEPSTREAM, input);
    }

    /**
     * Returns false if the input is refused, and throws an AssertionError if a round trip through a format changes it.
     */
    public static boolean checkRoundTrips(Stepstream stepstream, byte[] input) throws IOException {
        try (Document document = stepstream.open(new ByteArrayInputStream(input), "input")) {
            if (document.report().refused()) {
                if (document.report().findings().isEmpty()) {
                    throw new AssertionError("refused without a finding");
                }
                return false;
            }
            byte[] original = write(document, Format.P21);
            for (Format format : Format.values()) {
                byte[] converted = format == Format.P21 ? original : write(document, format);
                requireSame(original, readBack(stepstream, converted, format), "through " + format);
            }
            return true;
        }
    }

    /**
     * Compares two Part 21 files from our writer, and throws an AssertionError that shows the first difference, if any.
     */
    static void requireSame(byte[] original, byte[] returned, String route) {
        if (Arrays.equals(original, returned)) {
            return;
        }
        String before = normalize(original);
        String after = normalize(returned);
        int at = Arrays.mismatch(before.toCharArray(), after.toCharArray());
        if (at >= 0) {
            throw new AssertionError(
                    "changed " + route + ":\n" + excerpt(before, at) + "\nbecame\n" + excerpt(after, at));
        }
    }

    static byte[] write(Document document, Format format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        document.write(format, out);
        return out.toByteArray();
    }

    private static byte[] readBack(Stepstream stepstream, byte[] converted, Format format) throws IOException {
        try (Document document = stepstream.open(new ByteArrayInputStream(converted), format.toString())) {
            if (document.report().refused()) {
                throw new AssertionError("our own " + format + " is refused: "
                        + document.report().findings());
            }
            return write(document, Format.P21);
        }
    }

    static String normalize(byte[] part21) {
        return ADDED_ZERO.matcher(new String(part21, UTF_8)).replaceAll("");
    }

    private static String excerpt(String text, int at) {
        return text.substring(Math.max(0, at - 120), Math.min(text.length(), at + 120));
    }
}
