package io.stepstream.internal.schema.dictionary;

/**
 * A simple type. The width is the length of a STRING or BINARY, or the precision of a REAL. It is -1 if there is none
 * or it is not constant.
 */
public record SimpleType(Kind kind, int width, boolean fixed) implements Type {

    public enum Kind {
        INTEGER,
        REAL,
        NUMBER,
        BOOLEAN,
        LOGICAL,
        STRING,
        BINARY
    }

    @Override
    public String describe() {
        return width < 0 ? kind.name() : kind.name() + "(" + width + (fixed ? ") FIXED" : ")");
    }
}
