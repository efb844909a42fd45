package io.stepstream.internal.format.part28.read;

import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.base.limit.Limits;
import io.stepstream.internal.store.instance.ValueBuffer;
import io.stepstream.internal.store.instance.ValueCursor;
import io.stepstream.model.Value;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/**
 * Reads the values that stay on the heap as objects, within {@link Limit#HEADER}. It counts no more than Part 21 takes
 * to spell them, so that markup cannot put a header past the limit that it was read within.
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

    /** Counts a text that is kept, and returns it. */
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

    /** Adds the length, and one for a delimiter. */
    private void countBytes(int length) {
        headerBytes += length + 1;
        if (headerBytes > limits.get(Limit.HEADER)) {
            throw limits.passed(Limit.HEADER);
        }
    }
}
