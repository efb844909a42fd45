package io.stepstream.internal.format.part28.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.base.limit.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Filters the bytes on their way to the XML parser, for two reasons.
 *
 * <p>The parser holds a complete tag on the heap, so this stream applies the string limit to each tag. And a document
 * that declares UTF-16 or UTF-32 in single-byte text has already been transcoded, so its declaration is changed to
 * UTF-8.
 */
final class XmlParserInputStream extends InputStream {
    private static final int DECLARATION_BYTES = 256;
    /** Room for what the parser reads ahead, and for the markup around a value. */
    private static final int SLACK_BYTES = 1 << 18;

    private static final Pattern WIDE_ENCODING_DECLARATION = Pattern.compile(
            "(?i)(?:\u00EF\u00BB\u00BF)?<\\?xml\\s[^>]*encoding\\s*=\\s*(['\"](?:UTF-?(?:16|32)|(?:ISO-10646-)?UCS-[24]|Unicode)[-\\w]*['\"])");

    private final InputStream in;
    private final Limits limits;
    private final long maxEventBytes;
    private final byte[] head;
    private int headPosition;
    private long bytesSinceEvent;

    XmlParserInputStream(InputStream in, Limits limits) throws IOException {
        this.in = in;
        this.limits = limits;
        this.maxEventBytes = limits.get(Limit.STRING) + SLACK_BYTES;
        StringBuilder text = new StringBuilder(new String(in.readNBytes(DECLARATION_BYTES), ISO_8859_1));
        Matcher wide = WIDE_ENCODING_DECLARATION.matcher(text.toString());
        if (wide.lookingAt()) {
            String padded = "'UTF-8'" + " ".repeat(wide.group(1).length() - "'UTF-8'".length());
            text.replace(wide.start(1), wide.end(1), padded);
        }
        this.head = text.toString().getBytes(ISO_8859_1);
    }

    /** Resets the byte count. It is called each time the parser is asked for its next event. */
    void startEvent() {
        bytesSinceEvent = 0;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (headPosition < head.length) {
            int count = Math.min(length, head.length - headPosition);
            System.arraycopy(head, headPosition, into, offset, count);
            headPosition += count;
            return count;
        } else if (bytesSinceEvent > maxEventBytes) {
            throw limits.exceeded(Limit.STRING);
        }
        int count = in.read(into, offset, length);
        bytesSinceEvent += count;
        return count;
    }
}
