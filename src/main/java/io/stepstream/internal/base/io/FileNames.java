package io.stepstream.internal.base.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * Converts between paths and text without losing bytes, in any locale. {@link Path#toString} loses the bytes that it
 * cannot decode, so this class goes through the path's URI, which keeps them.
 *
 * <p>In a <em>lossless name</em>, each byte that is not valid UTF-8 is stored as the lone surrogate U+DC00 plus the
 * byte's value.
 */
public final class FileNames {
    private static final int RAW_BYTE_BASE = 0xDC00;
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private FileNames() {}

    /** Decodes the bytes of a file name to a lossless name. */
    public static String losslessName(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        CharsetDecoder decoder = UTF_8.newDecoder();
        while (decoder.decode(in, out, true).isError()) {
            out.put((char) (RAW_BYTE_BASE | (in.get() & 0xFF)));
        }
        return out.flip().toString();
    }

    /** Returns the lossless name of a path. A relative path stays relative. */
    public static String losslessName(Path path) {
        if (isPlainAscii(path.toString())) {
            return path.toString();
        }
        String[] segments = path.toUri().getRawPath().split("/", 0);
        StringBuilder name = new StringBuilder(path.getRoot() == null ? "" : String.valueOf(path.getRoot()));
        for (int i = segments.length - path.getNameCount(); i < segments.length; i++) {
            name.append(losslessName(percentDecode(segments[i])))
                    .append(i < segments.length - 1 ? path.getFileSystem().getSeparator() : "");
        }
        return name.toString();
    }

    /** Returns the path that a lossless name stands for. */
    public static Path toPath(String losslessName) {
        if (isPlainAscii(losslessName) || File.separatorChar != '/') {
            return Path.of(losslessName);
        }
        StringBuilder uri = new StringBuilder("file://");
        for (String part : losslessName.split("/", 0)) {
            uri.append(part.isEmpty() ? "" : "/");
            for (int c : part.codePoints().toArray()) {
                byte[] bytes = isRawByte(c)
                        ? new byte[] {(byte) c}
                        : Character.toString(c).getBytes(UTF_8);
                uri.append(HEX.withPrefix("%").formatHex(bytes));
            }
        }
        Path absolute = Path.of(URI.create(uri.toString()));
        return losslessName.startsWith("/") ? absolute : absolute.subpath(0, absolute.getNameCount());
    }

    /** Formats a path for messages and reports, with {@code %XX} for each byte that is not valid UTF-8. */
    public static String displayName(Path path) {
        StringBuilder display = new StringBuilder();
        for (int c : losslessName(path).codePoints().toArray()) {
            display.append(isRawByte(c) ? "%" + HEX.toHexDigits((byte) c) : Character.toString(c));
        }
        return display.toString();
    }

    /** Like {@link Path#toRealPath}, but also resolves the links on the way to a file that does not exist yet. */
    public static Path realPath(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            if (Files.exists(absolute)) {
                return absolute.toRealPath();
            }
        } catch (IOException e) {
            // Some files, such as a pipe under /dev/fd, have no real path. The given path identifies them.
            return absolute;
        }
        Path parent = absolute.getParent();
        return parent == null
                ? absolute
                : realPath(parent).resolve(absolute.getFileName()).normalize();
    }

    private static boolean isRawByte(int c) {
        return c >= RAW_BYTE_BASE + 0x80 && c <= RAW_BYTE_BASE + 0xFF;
    }

    /** A question mark does not count as plain: in an ASCII locale, Java may use it for an undecodable byte. */
    private static boolean isPlainAscii(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) >= 0x80 || name.charAt(i) == '?') {
                return false;
            }
        }
        return true;
    }

    private static byte[] percentDecode(String segment) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] text = segment.getBytes(UTF_8);
        for (int i = 0; i < text.length; i += text[i] == '%' ? 3 : 1) {
            bytes.write(text[i] == '%' ? HexFormat.fromHexDigits(new String(text, i + 1, 2, UTF_8)) : text[i]);
        }
        return bytes.toByteArray();
    }
}
