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
 * File names as text, byte for byte and in any locale. {@link Path#toString} loses the bytes that it cannot decode, and
 * a URI does not. In an <em>exact</em> name, a byte that is not UTF-8 stands as the lone surrogate U+DC00 plus its
 * value.
 */
public final class FileNames {
    private static final int RAW_BYTE_BASE = 0xDC00;
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private FileNames() {}

    /** The exact name that these bytes spell. */
    public static String losslessName(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        CharsetDecoder decoder = UTF_8.newDecoder();
        while (decoder.decode(in, out, true).isError()) {
            out.put((char) (RAW_BYTE_BASE | (in.get() & 0xFF)));
        }
        return out.flip().toString();
    }

    /** The exact name of a path, which stays relative if it is. */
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

    /** The path of an exact name. */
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

    /** A path for people and reports, with {@code %XX} for each byte that is not UTF-8. */
    public static String displayName(Path path) {
        StringBuilder display = new StringBuilder();
        for (int c : losslessName(path).codePoints().toArray()) {
            display.append(isRawByte(c) ? "%" + HEX.toHexDigits((byte) c) : Character.toString(c));
        }
        return display.toString();
    }

    /** Where a file is or would be, with all links followed. */
    public static Path realPath(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            if (Files.exists(absolute)) {
                return absolute.toRealPath();
            }
        } catch (IOException e) {
            // A pipe under /dev/fd, say, leads to no name, and so is known by the one that it was given.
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

    /** In an ASCII locale, Java may show a byte that it cannot decode as a question mark. */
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
