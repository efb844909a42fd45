package io.stepstream.internal.format.part28.read;

import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.base.limit.Limits;
import io.stepstream.internal.store.instance.ValueBuffer;
import io.stepstream.internal.store.instance.ValueCursor;
import io.stepstream.model.Value;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/**
 * Reads the header's values, which stay on the heap as objects, and enforces {@link Limit#HEADER}. A value counts at
 * most its size in Part 21, so that a header that is within the limit as Part 21 is also within it as XML.
 */
final class HeaderValueReader {
    private final XmlInput in;
    private final Limits limits;
    private final ValueBuffer buffer;
    private final UntypedValueReader untyped;
    private final ValueCursor cursor = new ValueCursor();
    private long headerBytes;

    HeaderValueReader(XmlInput in, Limits limits) {
        this.in = in;
        this.limits = limits;
        this.buffer = new ValueBuffer(limits);
        this.untyped = new UntypedValueReader(in, buffer);
    }

    /** Reads all children of the current element. */
    List<Value> readChildren() throws XMLStreamException {
        buffer.clear();
        return toValues(untyped.readChildren());
    }

    /** Reads the next child of the current element. */
    Value readChild() throws XMLStreamException {
        buffer.clear();
        in.expectChild("a value");
        untyped.readValue();
        return toValues(1).get(0);
    }

    /** Counts the text against the header limit, and returns it. */
    String countText(String text) {
        countBytes(text.length());
        return text;
    }

    private List<Value> toValues(int count) {
        countBytes(0);
        for (buffer.open(cursor); !cursor.atEnd(); ) {
            switch (cursor.kind()) {
                case AGGREGATE -> countBytes(Math.min(1, cursor.enterAggregate()));
                case TYPED, PARAMETERS -> countBytes(cursor.enterTyped().length());
                case UNSET, DERIVED, REFERENCE -> countAndSkip(1);
                default -> countAndSkip(cursor.textLength());
            }
        }
        return buffer.open(cursor).read(count);
    }

    private void countAndSkip(int length) {
        countBytes(length);
        cursor.skip();
    }

    /** Counts the length, plus one byte for a delimiter, against the header limit. */
    private void countBytes(int length) {
        headerBytes += length + 1;
        if (headerBytes > limits.get(Limit.HEADER)) {
            throw limits.exceeded(Limit.HEADER);
        }
    }
}
