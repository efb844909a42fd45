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

/** Any bytes are refused with a finding, or are a document that survives each format. */
public final class DocumentTarget {
    private static final Stepstream STEPSTREAM = Stepstream.create();

    /** JSON has no {@code 2.}, and writes {@code 2.0}. */
    private static final Pattern ADDED_ZERO = Pattern.compile("(?<=\\d\\.)0(?!\\d)");

    private DocumentTarget() {}

    /** Called by Jazzer first, so that loading the classes and the schema does not count as a slow input. */
    public static void fuzzerInitialize() throws IOException {
        survives(STEPSTREAM, Files.readAllBytes(Path.of("fuzz", "seeds", "sections.stp")));
    }

    /** Jazzer's entry point. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        survives(STEPSTREAM, input);
    }

    /** Returns whether the input is a document, and throws an AssertionError if a format changes it. */
    public static boolean survives(Stepstream stepstream, byte[] input) throws IOException {
        try (Document document = stepstream.open(new ByteArrayInputStream(input), "input")) {
            if (document.report().refused()) {
                if (document.report().findings().isEmpty()) {
                    throw new AssertionError("refused without a finding");
                }
                return false;
            }
            byte[] original = written(document, Format.P21);
            for (Format format : Format.values()) {
                byte[] converted = format == Format.P21 ? original : written(document, format);
                requireSame(original, readBack(stepstream, converted, format), "through " + format);
            }
            return true;
        }
    }

    /** Throws an AssertionError that shows the first difference between two Part 21 files from the writer. */
    static void requireSame(byte[] original, byte[] returned, String way) {
        if (Arrays.equals(original, returned)) {
            return;
        }
        String before = comparable(original);
        String after = comparable(returned);
        int at = Arrays.mismatch(before.toCharArray(), after.toCharArray());
        if (at >= 0) {
            throw new AssertionError("changed " + way + ":\n" + around(before, at) + "\nbecame\n" + around(after, at));
        }
    }

    static byte[] written(Document document, Format format) throws IOException {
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
            return written(document, Format.P21);
        }
    }

    static String comparable(byte[] part21) {
        return ADDED_ZERO.matcher(new String(part21, UTF_8)).replaceAll("");
    }

    private static String around(String text, int at) {
        return text.substring(Math.max(0, at - 120), Math.min(text.length(), at + 120));
    }
}
