package io.stepstream.internal.pipeline.publication;

import io.stepstream.Format;
import io.stepstream.internal.pipeline.kafka.Topic;
import java.util.List;

/**
 * Says which outputs to create for each document. The options of {@code run} set them, and those of
 * {@code step:convert} can override them for one route.
 *
 * @param publications all publications that can be requested
 * @param formats the formats of the converted document
 * @param instances whether each instance is also published as a record
 */
public record OutputOptions(List<Publication> publications, List<Format> formats, boolean instances) {
    public static final OutputOptions DEFAULT =
            new OutputOptions(Publications.ALL, List.of(Format.P21, Format.XML, Format.JSON), false);

    /** Returns the publications that these options ask for. */
    public List<Publication> requested() {
        return publications.stream().filter(each -> each.isRequested(this)).toList();
    }

    /** Returns all topics that a worker with these options needs. */
    public List<Topic> topics() {
        return Publications.topicsWith(requested());
    }
}
