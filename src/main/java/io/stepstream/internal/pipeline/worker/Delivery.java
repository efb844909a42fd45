package io.stepstream.internal.pipeline.worker;

import io.stepstream.diagnostic.Ignored;
import io.stepstream.internal.pipeline.publication.DocumentStatus;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One document on its way through a route. The steps record here what they have done, so that the source knows it
 * whatever the route does with its Camel exchange.
 */
public final class Delivery implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(Delivery.class);

    private final String id;
    private final String name;
    private final Origin origin;
    private final List<String> destinations = new ArrayList<>();
    private @Nullable Conversion conversion;
    private @Nullable Exception failure;
    private final long startNanos = System.nanoTime();
    private long inputBytes;
    private long outputBytes;
    private boolean published;
    private boolean deferred;

    public Delivery(String id, String name, Origin origin) {
        this.id = id;
        this.name = name;
        this.origin = origin;
    }

    public static SetupException notConverted() {
        return new SetupException("step:write and step:publish need step:convert earlier in the route");
    }

    /** Records the size of the input, for the metrics. */
    public void measureInput(Path original) {
        inputBytes = original.toFile().length();
    }

    public String id() {
        return id;
    }

    /** Returns the name with which the document arrived. A route can publish it under another. */
    public String name() {
        return name;
    }

    public long inputBytes() {
        return inputBytes;
    }

    public long outputBytes() {
        return outputBytes;
    }

    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - startNanos);
    }

    public Origin origin() {
        return origin;
    }

    public Conversion conversion() {
        if (conversion == null) {
            throw notConverted();
        }
        return conversion;
    }

    public void setConversion(Conversion latest) throws IOException {
        close();
        conversion = latest;
        outputBytes = latest.bytes();
    }

    public void addDestination(String destination) {
        destinations.add(destination);
    }

    void markPublished() {
        published = true;
    }

    /** Makes the source leave the input where it is, and deliver it again later. */
    public void defer() {
        deferred = true;
    }

    /** Records a step's failure, so that the input is not done even if the route handles the exception. */
    public void recordFailure(Exception e) {
        failure = e;
    }

    public boolean isPublished() {
        return published;
    }

    public boolean isRejected() {
        return conversion != null && conversion.status().rejected();
    }

    /**
     * Returns whether the input is done, now that its route has ended. Throws the failure that prevented that, if any.
     */
    public boolean isDone(Optional<Exception> routeFailure) throws IOException {
        if (published) {
            routeFailure.ifPresent(e -> LOG.warn("{} is published, but a later step failed", name, e));
            return true;
        }
        rethrow(routeFailure.or(() -> Optional.ofNullable(failure)));
        return !deferred;
    }

    public static void rethrow(Optional<Exception> failure) throws IOException {
        Exception e = failure.orElse(null);
        if (e instanceof RuntimeException unchecked) {
            throw unchecked;
        }
        if (e != null) {
            throw e instanceof IOException io ? io : new IOException(e.getMessage(), e);
        }
    }

    public Outcome outcome() {
        String unpublished = "not_published";
        if (conversion == null) {
            return new Outcome(id, name, unpublished, 0, 0, 0, false, null, List.copyOf(destinations));
        }
        DocumentStatus status = conversion.status();
        return new Outcome(
                id,
                conversion.name(),
                published ? status.label() : unpublished,
                status.errors(),
                status.warnings(),
                status.ignored().stream().mapToLong(Ignored::findings).sum(),
                status.complete(),
                status.rejectionReason().orElse(null),
                List.copyOf(destinations));
    }

    /** Removes the spooled results. */
    @Override
    public void close() throws IOException {
        if (conversion != null) {
            conversion.close();
        }
    }
}
