package io.stepstream.internal.base.limit;

import java.util.Arrays;
import java.util.Locale;

/** The bounds on input that keep a damaged or hostile file from exhausting memory, stack or disk. */
public enum Limit {
    /** The depth to which aggregates and typed values are nested within an instance. */
    NESTING(64, 500, "values are nested more than ", " deep"),
    /** The bytes of one string, binary or other token. */
    STRING(16 << 20, 1 << 29, "a string or other single value is longer than ", " bytes"),
    /** The bytes of one instance's values. */
    INSTANCE(64 << 20, 1 << 30, "the instance is larger than ", " bytes"),
    /** The bytes of everything but the instances: the header, anchors, references and section names. */
    HEADER(4 << 20, 1 << 30, "the header, anchors and references are larger than ", " bytes"),
    /** The different entities in one document. An entity counts once for each combination that it occurs in. */
    TYPES(100_000, 1 << 20, "the document has more than ", " different entity types"),
    /** The ratio of an archive's unpacked size to its packed size. Deflate can reach about a thousand. */
    EXPANSION(250, 1 << 20, "the archive unpacks to more than ", " times its size"),
    /** The evaluation steps of one rule on one instance, in a small document. Exceeding it abandons only that rule. */
    STEPS(5_000_000, 1L << 50, "a rule takes more than ", " steps");

    private final long defaultValue;
    private final long maxValue;
    private final String messagePrefix;
    private final String messageSuffix;

    Limit(long defaultValue, long maxValue, String messagePrefix, String messageSuffix) {
        this.defaultValue = defaultValue;
        this.maxValue = maxValue;
        this.messagePrefix = messagePrefix;
        this.messageSuffix = messageSuffix;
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

    long defaultValue() {
        return defaultValue;
    }

    long maxValue() {
        return maxValue;
    }

    String exceededMessage(long value) {
        return messagePrefix + value + messageSuffix;
    }

    /** Returns the name that {@code --limit} and findings use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
