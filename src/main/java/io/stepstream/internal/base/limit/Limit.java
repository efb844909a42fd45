package io.stepstream.internal.base.limit;

import java.util.Arrays;
import java.util.Locale;

/** The bounds on input that keep a damaged or hostile file from exhausting memory, stack or disk. */
public enum Limit {
    /** Levels of aggregates and typed values within an instance. */
    NESTING(64, 500, "values are nested more than ", " deep"),
    /** Bytes of one string, binary or other token. */
    STRING(16 << 20, 1 << 29, "a string or other single value is longer than ", " bytes"),
    /** Bytes of one instance's values. */
    INSTANCE(64 << 20, 1 << 30, "the instance is larger than ", " bytes"),
    /** Bytes of all that is not an instance: the header, anchors, references and the sections' names. */
    HEADER(4 << 20, 1 << 30, "the header, anchors and references are larger than ", " bytes"),
    /** Different entities in one document, each counted once for every combination that it is in. */
    TYPES(100_000, 1 << 20, "the document has more than ", " different entity types"),
    /** Bytes that come out of an archive for each byte that it has. Deflate can reach about a thousand. */
    EXPANSION(250, 1 << 20, "the archive unpacks to more than ", " times its size"),
    /** Steps of one rule on one instance, in a small document. Past it only that rule is given up. */
    STEPS(5_000_000, 1L << 50, "a rule takes more than ", " steps");

    private final long byDefault;
    private final long highest;
    private final String before;
    private final String after;

    Limit(long byDefault, long highest, String before, String after) {
        this.byDefault = byDefault;
        this.highest = highest;
        this.before = before;
        this.after = after;
    }

    /** Returns the limit of this name, or throws an IllegalArgumentException that lists the names. */
    public static Limit parse(String name) {
        for (Limit limit : values()) {
            if (limit.toString().equalsIgnoreCase(name)) {
                return limit;
            }
        }
        throw new IllegalArgumentException("'" + name + "' is no limit; expected one of " + Arrays.toString(values()));
    }

    long byDefault() {
        return byDefault;
    }

    long highest() {
        return highest;
    }

    String excess(long value) {
        return before + value + after;
    }

    /** The name that {@code --limit} and findings use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
