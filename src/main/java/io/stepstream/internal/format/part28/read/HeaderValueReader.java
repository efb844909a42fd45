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
    private final UntypedValueReader kept;
    private final ValueCursor cursor = new ValueCursor();
    private long size;

    HeaderValueReader(XmlInput in, Limits limits) {
        this.in = in;
        this.limits = limits;
        this.buffer = new ValueBuffer(limits);
        this.kept = new UntypedValueReader(in, buffer);
    }

    /** Reads all children of the current element. */
    List<Value> children() throws XMLStreamException {
        buffer.clear();
        return asObjects(kept.children());
    }

    /** Reads the next child of the current element. */
    Value child() throws XMLStreamException {
        buffer.clear();
        in.child("a value");
        kept.value();
        return asObjects(1).get(0);
    }

    /** Counts a text that is kept, and returns it. */
    String counted(String text) {
        count(text.length());
        return text;
    }

    private List<Value> asObjects(int count) {
        count(0);
        for (buffer.open(cursor); !cursor.atEnd(); ) {
            switch (cursor.kind()) {
                case AGGREGATE -> count(Math.min(1, cursor.enterAggregate()));
                case TYPED, PARAMETERS -> count(cursor.enterTyped().length());
                case UNSET, DERIVED, REFERENCE -> pass(1);
                default -> pass(cursor.textLength());
            }
        }
        return buffer.open(cursor).read(count);
    }

    private void pass(int length) {
        count(length);
        cursor.skip();
    }

    /** Adds the length, and one for a delimiter. */
    private void count(int length) {
        size += length + 1;
        if (size > limits.get(Limit.HEADER)) {
            throw limits.passed(Limit.HEADER);
        }
    }
}
