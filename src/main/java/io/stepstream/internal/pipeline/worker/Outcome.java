package io.stepstream.internal.pipeline.worker;

import io.stepstream.diagnostic.Finding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The final result of processing an input.
 *
 * @param status as in its event, or {@code not_published} if the route skipped {@code step:publish}
 * @param ignored how many findings were ignored
 * @param rejectionReason why it was rejected, if it was
 * @param destinations the topics and folders to which it went, formatted for the user
 */
public record Outcome(
        String id,
        String name,
        String status,
        long errors,
        long warnings,
        long ignored,
        boolean complete,
        @Nullable Finding rejectionReason,
        List<String> destinations) {}
