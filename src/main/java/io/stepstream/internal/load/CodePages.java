package io.stepstream.internal.load;

import io.stepstream.internal.base.text.Messages;
import java.nio.charset.Charset;

/** Looks up and checks the code page that a user names in an option or a message header. */
public final class CodePages {
    private CodePages() {}

    /**
     * Returns the code page of this name.
     *
     * @throws IllegalArgumentException with advice for the user, if the name is unknown or not ASCII-compatible
     */
    public static Charset forName(String name) {
        Charset charset;
        try {
            charset = Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    Messages.quote(name)
                            + " is no code page that Java knows; try GBK, Shift_JIS, EUC-KR or windows-1252",
                    e);
        }
        requireAsciiCompatible(charset);
        return charset;
    }

    /** Throws an IllegalArgumentException if ASCII bytes mean something else in the code page. */
    public static void requireAsciiCompatible(Charset charset) {
        if (!new String(new byte[] {'\'', 'A', ';'}, charset).equals("'A;")) {
            throw new IllegalArgumentException(
                    charset + " is no code page for Part 21; a file in UTF-16 or UTF-32 is recognised by itself");
        }
    }
}
