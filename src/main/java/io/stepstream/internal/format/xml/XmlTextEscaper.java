package io.stepstream.internal.format.xml;

import java.io.IOException;
import java.io.Writer;
import org.glassfish.jaxb.core.marshaller.CharacterEscapeHandler;

/**
 * Escapes text so that a parser reads it back unchanged. A character that XML 1.0 cannot hold even as a reference (most
 * control characters, lone surrogates, U+FFFE and U+FFFF) is written as in text reports: a backslash, u and four hex
 * digits.
 */
final class XmlTextEscaper implements CharacterEscapeHandler {
    @Override
    public void escape(char[] text, int start, int length, boolean inAttribute, Writer out) throws IOException {
        int end = start + length;
        for (int i = start; i < end; ) {
            int c = Character.codePointAt(text, i, end);
            int width = Character.charCount(c);
            switch (c) {
                case '<' -> out.write("&lt;");
                case '>' -> out.write("&gt;");
                case '&' -> out.write("&amp;");
                case '"' -> out.write(inAttribute ? "&quot;" : "\"");
                // The marshaller's indentation also goes through this method, so these are escaped only in attributes.
                case '\t', '\n' -> out.write(inAttribute ? "&#" + c + ";" : Character.toString(c));
                default -> {
                    if (c == '\r' || (c >= 0x7F && c <= 0x9F)) {
                        out.write("&#" + c + ";");
                    } else if (c < ' ' || c == 0xFFFE || c == 0xFFFF || Character.getType(c) == Character.SURROGATE) {
                        out.write("\\u" + Integer.toHexString(0x10000 | c).substring(1));
                    } else {
                        out.write(text, i, width);
                    }
                }
            }
            i += width;
        }
    }
}
