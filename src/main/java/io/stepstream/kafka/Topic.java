package io.stepstream.kafka;

import java.util.Locale;

/** The pipeline's topics. */
public enum Topic {
    IN,
    CONVERTED,
    EVENTS,
    ERRORS,
    PMI;

    /** The name on the broker. */
    @Override
    public String toString() {
        return "step." + name().toLowerCase(Locale.ROOT);
    }
}
