package io.stepstream.internal.load;

import io.stepstream.Format;
import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.finding.UnreadableInputException;
import io.stepstream.internal.base.io.ByteSource;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.store.instance.ValueSyntax;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Detects a document's format from its first bytes. */
public final class FormatDetector {
    private static final int SHORT_SAMPLE_BYTES = 1 << 12;
    private static final int LONG_SAMPLE_BYTES = 1 << 20;
    private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";
    private static final String PART_21 = "ISO-10303-21";
    private static final int TAR_MAGIC_OFFSET = 257;
    private static final String UNPACK_ADVICE = "; unpack it first";
    private static final Map<String, String> OTHER_FILE_TYPES = Map.ofEntries(
            Map.entry("version https://git-lfs", "it is a Git LFS pointer, and the file itself has not been fetched"),
            Map.entry("{\\rtf", "it is rich text; save it as plain text"),
            Map.entry("%PDF-", "it is a PDF document"),
            Map.entry("PK\u0003\u0004", "it is a zip archive inside another archive" + UNPACK_ADVICE),
            // Gzip's first byte, 0x1F, counts as white space and has been stripped.
            Map.entry("\u008B\u0008", "it is a gzip archive inside another archive" + UNPACK_ADVICE),
            Map.entry("7z\u00BC\u00AF", "it is a 7z archive" + UNPACK_ADVICE),
            Map.entry("Rar!", "it is a RAR archive" + UNPACK_ADVICE),
            Map.entry("BZh", "it is a bzip2 archive" + UNPACK_ADVICE),
            Map.entry("\u00FD7zXZ", "it is an xz archive" + UNPACK_ADVICE),
            Map.entry("(\u00B5/\u00FD", "it is a Zstandard archive" + UNPACK_ADVICE));

    private FormatDetector() {}

    /** Returns the format. If it is not a supported one, throws a refusal that says what the bytes look like. */
    public static Format detect(ByteSource source) throws IOException {
        String start = readStart(source, SHORT_SAMPLE_BYTES);
        if (start.startsWith(PART_21)) {
            return Format.P21;
        }
        start = readStart(source, LONG_SAMPLE_BYTES);
        if (start.isEmpty()) {
            throw new UnreadableInputException("format.empty", "the file is empty", Position.START);
        }
        if (start.startsWith("{") && opensObject(start)) {
            return isJsonLines(start) ? Format.JSONL : Format.JSON;
        }
        if (start.length() > 1 && start.startsWith("<") && opensElement(start.charAt(1))) {
            return Format.XML;
        }
        String other = describeKnownFileType(start);
        if (other != null) {
            throw new UnreadableInputException("format.unknown", "this is not STEP: " + other, Position.START);
        }
        if (ValueSyntax.upperCase(start).replace("\n", "").replace("\r", "").contains(PART_21)) {
            return Format.P21;
        }
        throw new UnreadableInputException(
                "format.unknown", "this is not STEP: " + describeUnknownContent(start), Position.START);
    }

    private static String readStart(ByteSource source, int length) throws IOException {
        try (InputStream in = source.open()) {
            String start = new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
            return start.substring(start.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0)
                    .stripLeading();
        }
    }

    private static boolean opensElement(char next) {
        return next == '?' || next == '!' || next == '_' || Character.isLetter(next);
    }

    /** Rules out rich text (RTF), which also starts with a brace. */
    private static boolean opensObject(String start) {
        return !start.startsWith("{\\");
    }

    /** Returns whether the first line is a complete object that another follows, or that has no "instances". */
    private static boolean isJsonLines(String start) {
        int lineEnd = start.indexOf('\n');
        if (lineEnd < 0) {
            return false;
        }
        String first = start.substring(0, lineEnd).strip();
        String rest = start.substring(lineEnd).stripLeading();
        return first.endsWith("}") && (rest.startsWith("{") || (rest.isEmpty() && !first.contains("\"instances\"")));
    }

    /**
     * Describes a known kind of file that is not STEP, or returns null. Some kinds, such as tar, may contain STEP text
     * among other bytes, and must not be mistaken for Part 21.
     */
    private static @Nullable String describeKnownFileType(String start) {
        if (start.startsWith("ustar", TAR_MAGIC_OFFSET)) {
            return "it is a tar archive" + UNPACK_ADVICE;
        }
        for (Map.Entry<String, String> kind : OTHER_FILE_TYPES.entrySet()) {
            if (start.startsWith(kind.getKey())) {
                return kind.getValue();
            }
        }
        return null;
    }

    private static String describeUnknownContent(String start) {
        if ((start.startsWith("//") || start.startsWith("/*")) && start.contains("\"instances\"")) {
            return "it looks like JSON after a comment, but JSON has no comments";
        }
        String line = start.lines().findFirst().orElse("");
        boolean text = line.chars().allMatch(c -> c == '\t' || (c >= ' ' && c <= '~'));
        return "it starts with " + (text ? Messages.quote(line) : "binary data") + ", but expected " + PART_21
                + "; or Part 28 XML or JSON";
    }
}
