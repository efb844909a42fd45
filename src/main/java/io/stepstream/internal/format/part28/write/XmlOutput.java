package io.stepstream.internal.format.part28.write;

import io.stepstream.internal.format.ByteOutput;
import io.stepstream.internal.format.part28.binding.CharacterSubstitutes;
import io.stepstream.internal.store.instance.ValueCursor;
import java.io.IOException;
import java.io.OutputStream;

/** Writes markup and escaped text as UTF-8. Line breaks in text are escaped, so an instance stays on one line. */
final class XmlOutput {
    private final ByteOutput out;

    XmlOutput(OutputStream stream) {
        this.out = new ByteOutput(stream);
    }

    void writeMarkup(String ascii) throws IOException {
        out.writeAscii(ascii);
    }

    void writeMarkup(byte[] bytes) throws IOException {
        out.write(bytes);
    }

    void writeMarkup(char ascii) throws IOException {
        out.write(ascii);
    }

    void writeDecimal(long number) throws IOException {
        out.writeDecimal(number);
    }

    void writeAttribute(String name, String value) throws IOException {
        out.write(' ');
        out.writeAscii(name);
        out.writeAscii("=\"");
        writeText(value);
        out.write('"');
    }

    void writeElement(String name, String text) throws IOException {
        out.writeAscii("<" + name + ">");
        writeText(text);
        out.writeAscii("</" + name + ">");
    }

    /** Copies the number or enumeration item at the cursor, which needs no escaping. */
    void writeWord(ValueCursor value) throws IOException {
        out.writeText(value);
    }

    /** Writes the text at the cursor. It works on the bytes, unless they may need {@link CharacterSubstitutes}. */
    void writeText(ValueCursor value) throws IOException {
        byte[] bytes = value.bytes();
        int start = value.textStart();
        int end = start + value.textLength();
        for (int i = start; i < end; i++) {
            int b = bytes[i] & 0xFF;
            // In UTF-8, surrogates start with 0xED, and the other non-ASCII characters to substitute with a higher
            // byte.
            if (b < ' ' || b >= 0xED) {
                writeText(value.text());
                return;
            }
        }
        writeEscaped(bytes, start, end);
    }

    void writeText(String text) throws IOException {
        byte[] bytes = EncodedTag.bytes(CharacterSubstitutes.toXml(text));
        writeEscaped(bytes, 0, bytes.length);
    }

    void drain() throws IOException {
        out.drain();
    }

    void flush() throws IOException {
        out.flush();
    }

    private void writeEscaped(byte[] bytes, int start, int end) throws IOException {
        for (int i = start; i < end; i++) {
            switch (bytes[i]) {
                case '<' -> out.writeAscii("&lt;");
                case '>' -> out.writeAscii("&gt;");
                case '&' -> out.writeAscii("&amp;");
                case '"' -> out.writeAscii("&quot;");
                case '\t' -> out.writeAscii("&#9;");
                case '\n' -> out.writeAscii("&#10;");
                case '\r' -> out.writeAscii("&#13;");
                default -> out.write(bytes[i]);
            }
        }
    }
}
