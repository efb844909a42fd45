package io.stepstream.internal.pipeline.kafka;

/**
 * One of the pipeline's topics. {@link Cluster#topicName} gives its name on the brokers. Each publication declares its own.
 *
 * @param suffix its name after the prefix: {@code in} for {@code step.in}
 * @param hasChunks whether a document takes several records with one key, of which compaction would keep only the last
 */
public record Topic(String suffix, boolean hasChunks) {
    public static final Topic IN = chunked("in");
    public static final Topic CONVERTED = chunked("converted");
    public static final Topic EVENTS = new Topic("events", false);
    public static final Topic ERRORS = new Topic("errors", false);

    /** Returns a topic on which a document can take several records. */
    public static Topic chunked(String suffix) {
        return new Topic(suffix, true);
    }

    /** Returns the name under the default prefix. */
    @Override
    public String toString() {
        return TopicConfig.DEFAULT.topicName(this);
    }
}
