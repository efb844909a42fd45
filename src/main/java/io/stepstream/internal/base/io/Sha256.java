package io.stepstream.internal.base.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Computes SHA-256 checksums in lower-case hex. */
public final class Sha256 {
    private static final int FINGERPRINT_DIGITS = 16;

    private Sha256() {}

    public static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    public static String finishToHex(MessageDigest digest) {
        return HexFormat.of().formatHex(digest.digest());
    }

    public static String of(Path file) throws IOException {
        MessageDigest digest = newDigest();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return finishToHex(digest);
    }

    /**
     * Shortens a text to at most this many code points. A shortened text ends in a fingerprint of the full text, so
     * that two long texts with the same start stay distinct.
     */
    public static String abbreviate(String text, int codePoints) {
        if (text.codePointCount(0, text.length()) <= codePoints) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, codePoints - FINGERPRINT_DIGITS - 1)) + fingerprint(text);
    }

    /** Returns a tilde followed by the first 16 hex digits of the text's checksum. */
    public static String fingerprint(String text) {
        MessageDigest digest = newDigest();
        digest.update(text.getBytes(StandardCharsets.UTF_8));
        return "~" + finishToHex(digest).substring(0, FINGERPRINT_DIGITS);
    }
}
