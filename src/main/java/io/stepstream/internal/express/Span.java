package io.stepstream.internal.express;

import io.stepstream.diagnostic.SchemaException;

/** A stretch of a file, from {@code start} up to but not including {@code end}. */
public record Span(SourceText source, int start, int end) {

    /** The text as it was written. */
    public String text() {
        return source.text().substring(start, end);
    }

    /** As in {@code geometry.exp:12:3}. */
    public String place() {
        return source.file() + ":" + source.line(start) + ":" + source.column(start);
    }

    /** An error that points at the start of this span. */
    public SchemaException fault(String message) {
        return source.fault(start, message);
    }
}
