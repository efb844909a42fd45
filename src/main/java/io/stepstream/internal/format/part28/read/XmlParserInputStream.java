package io.stepstream.internal.format.part28.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.base.limit.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The bytes as the parser gets them. It gathers a whole tag on the heap, so no tag may be longer than a string. And
 * single bytes that declare UTF-16 or UTF-32 have been transcoded, so they are declared UTF-8.
 */
final class XmlParserInputStream extends InputStream {
    private static final int DECLARATION = 256;
    /** Room for what the parser reads ahead, and for the markup around a value. */
    private static final int SLACK = 1 << 18;

    private static final Pattern WIDE = Pattern.compile(
            "(?i)(?:\u00EF\u00BB\u00BF)?<\\?xml\\s[^>]*encoding\\s*=\\s*(['\"](?:UTF-?(?:16|32)|(?:ISO-10646-)?UCS-[24]|Unicode)[-\\w]*['\"])");

    private final InputStream in;
    private final Limits limits;
    private final long longest;
    private final byte[] start;
    private int started;
    private long sinceEvent;

    XmlParserInputStream(InputStream in, Limits limits) throws IOException {
        this.in = in;
        this.limits = limits;
        this.longest = limits.get(Limit.STRING) + SLACK;
        StringBuilder text = new StringBuilder(new String(in.readNBytes(DECLARATION), ISO_8859_1));
        Matcher wide = WIDE.matcher(text.toString());
        if (wide.lookingAt()) {
            String padded = "'UTF-8'" + " ".repeat(wide.group(1).length() - "'UTF-8'".length());
            text.replace(wide.start(1), wide.end(1), padded);
        }
        this.start = text.toString().getBytes(ISO_8859_1);
    }

    /** Notes that the parser has handed out what it gathered. */
    void event() {
        sinceEvent = 0;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (started < start.length) {
            int count = Math.min(length, start.length - started);
            System.arraycopy(start, started, into, offset, count);
            started += count;
            return count;
        } else if (sinceEvent > longest) {
            throw limits.passed(Limit.STRING);
        }
        int count = in.read(into, offset, length);
        sinceEvent += count;
        return count;
    }
}
