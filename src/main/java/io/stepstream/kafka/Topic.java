package io.stepstream.kafka;

/** The pipeline's topics. {@link Cluster#name} says what each is called. */
public enum Topic {
    IN,
    CONVERTED,
    EVENTS,
    ERRORS,
    PMI,
    INSTANCES;

    /** Whether a document takes several records of one key, of which compaction would keep only the last. */
    boolean hasChunks() {
        return this != EVENTS && this != ERRORS;
    }

    /** The name under the default prefix. */
    @Override
    public String toString() {
        return Layout.DEFAULT.name(this);
    }
}
