package io.stepstream.trials;

/**
 * One submission of a document. All submissions under one name go to the same source.
 *
 * @param inbox the number of the worker into whose inbox it goes, or {@link #TOPIC}
 * @param id its {@code step.id} header, or null for none
 * @param chunked whether it goes to {@code step.in} in chunks even where one record would hold it
 */
record Submission(String name, int inbox, String id, boolean chunked, TrialDocument content) {
    static final int TOPIC = -1;

    boolean viaTopic() {
        return inbox == TOPIC;
    }
}
