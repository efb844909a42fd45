package io.stepstream.internal.express;

import io.stepstream.diagnostic.SchemaException;

/** A range of a source file, from {@code start} up to but not including {@code end}. */
public record Span(SourceText source, int start, int end) {

    /** Returns the text as it was written. */
    public String text() {
        return source.text().substring(start, end);
    }

    /** Returns the file, line and column of the start, as in {@code geometry.exp:12:3}. */
    public String location() {
        return source.file() + ":" + source.line(start) + ":" + source.column(start);
    }

    /** Creates an exception that points at the start of this span. */
    public SchemaException error(String message) {
        return source.errorAt(start, message);
    }
}
