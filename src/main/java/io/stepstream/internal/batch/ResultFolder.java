package io.stepstream.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.stepstream.Format;
import io.stepstream.internal.base.io.Sha256;
import io.stepstream.internal.base.io.WriteErrors;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Maps document names to files in a folder. A name is any text that a Kafka producer chose, so it is never trusted as a
 * path. The format's ending is appended to the name, which keeps {@code a.stp} and {@code a.step} apart.
 */
public final class ResultFolder {
    /** File systems allow 255 bytes; the rest is for endings and temporary names. */
    private static final int MAX_SEGMENT_BYTES = 180;

    private static final int MAX_PATH_BYTES = 2048;
    private static final int MAX_FLAT_PREFIX_LENGTH = 36;
    private static final Charset FILE_NAME_CHARSET = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));

    private final Path root;
    private final Predicate<Path> reserved;

    /**
     * Creates the folder if it is missing.
     *
     * @param reserved tests whether a real path must not be written
     */
    public ResultFolder(Path root, Predicate<Path> reserved) throws IOException {
        this.root = WriteErrors.createDirectories(root).toRealPath();
        this.reserved = reserved;
    }

    /**
     * Returns the file for a document in a format. If the name's own path is too long or unusable, the file is directly
     * in the folder, under a shortened name with a fingerprint.
     */
    public Path fileFor(String name, Format format) throws IOException {
        String path = relativePath(name);
        Path file = root.resolve(path + format.ending());
        if (path.getBytes(UTF_8).length <= MAX_PATH_BYTES && isUsable(file)) {
            return file;
        }
        String last = path.substring(path.lastIndexOf('/') + 1);
        Path flat = root.resolve(
                Sha256.abbreviate(last, MAX_FLAT_PREFIX_LENGTH) + Sha256.fingerprint(name) + format.ending());
        if (!isUsable(flat)) {
            throw new IOException("neither " + file + " nor " + flat + " may be written");
        }
        return flat;
    }

    /** Escapes a name to a relative path that cannot leave its folder. Different names have different paths. */
    public static String relativePath(String name) {
        return Arrays.stream(name.split("/", -1))
                .map(ResultFolder::escapeSegment)
                .collect(Collectors.joining("/"));
    }

    /** Returns whether the file may be written. No link is followed, because it could lead out of the folder. */
    private boolean isUsable(Path file) {
        for (Path parent = file.getParent(); parent != null && !parent.equals(root); parent = parent.getParent()) {
            if (Files.exists(parent, NOFOLLOW_LINKS) && !Files.isDirectory(parent, NOFOLLOW_LINKS)) {
                return false;
            }
        }
        return !reserved.test(file)
                && (Files.isRegularFile(file, NOFOLLOW_LINKS) || !Files.exists(file, NOFOLLOW_LINKS));
    }

    private static String escapeSegment(String text) {
        if (text.isEmpty()) {
            return "%2F";
        }
        StringBuilder safe = new StringBuilder();
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            String character = Character.toString(text.codePointAt(i));
            safe.append(needsEscape(text, i) ? percentEncode(character) : character);
        }
        String segment = safe.toString();
        boolean fits = segment.getBytes(UTF_8).length <= MAX_SEGMENT_BYTES;
        return fits ? segment : Sha256.abbreviate(segment, MAX_SEGMENT_BYTES / 4);
    }

    private static boolean needsEscape(String text, int at) {
        int c = text.codePointAt(at);
        return switch (c) {
            case '.' -> at == 0;
            case '\\' -> true;
            case '%' ->
                at + 2 < text.length()
                        && HexFormat.isHexDigit(text.charAt(at + 1))
                        && HexFormat.isHexDigit(text.charAt(at + 2));
            default ->
                Character.isISOControl(c)
                        || (c > 127 && !FILE_NAME_CHARSET.newEncoder().canEncode(Character.toString(c)));
        };
    }

    private static String percentEncode(String character) {
        return HexFormat.of().withPrefix("%").withUpperCase().formatHex(character.getBytes(UTF_8));
    }
}
