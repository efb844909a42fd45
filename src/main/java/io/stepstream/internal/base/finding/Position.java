package io.stepstream.internal.base.finding;

/** A line and a column of an input, both counted from 1. */
public record Position(long line, long column) {
    /** The position of a finding that concerns the document as a whole. */
    public static final Position NONE = new Position(0, 0);

    public static final Position START = new Position(1, 1);
}
