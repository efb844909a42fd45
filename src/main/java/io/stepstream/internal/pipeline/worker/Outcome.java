package io.stepstream.internal.pipeline.worker;

import io.stepstream.diagnostic.Finding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of an input.
 *
 * @param status as in its event, or {@code not_published} where the route passed it by
 * @param ignored how many findings were ignored
 * @param reason why it was rejected, if it was
 * @param destinations where it went, each worded for a person
 */
public record Outcome(
        String id,
        String name,
        String status,
        long errors,
        long warnings,
        long ignored,
        boolean complete,
        @Nullable Finding reason,
        List<String> destinations) {}
