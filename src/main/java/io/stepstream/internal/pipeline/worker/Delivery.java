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
 * One document on its way through a route. The steps note here what they have done, so that the source knows it
 * whatever the route does with its exchange.
 */
public final class Delivery implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(Delivery.class);

    private final String id;
    private final String name;
    private final Origin origin;
    private final List<String> destinations = new ArrayList<>();
    private @Nullable Conversion conversion;
    private @Nullable Exception fault;
    private final long began = System.nanoTime();
    private long inputBytes;
    private long outputBytes;
    private boolean published;
    private boolean givenBack;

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

    /** The name that it came with. */
    public String name() {
        return name;
    }

    public long inputBytes() {
        return inputBytes;
    }

    public long outputBytes() {
        return outputBytes;
    }

    public Duration age() {
        return Duration.ofNanos(System.nanoTime() - began);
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

    public void converted(Conversion latest) throws IOException {
        close();
        conversion = latest;
        outputBytes = latest.bytes();
    }

    public void wentTo(String destination) {
        destinations.add(destination);
    }

    void published() {
        published = true;
    }

    /** Leaves the input where it is, to be taken again later. */
    public void giveBack() {
        givenBack = true;
    }

    /** Notes a step's fault, so that a route that handles the exception cannot make the input count as done. */
    public void failed(Exception e) {
        fault = e;
    }

    public boolean isPublished() {
        return published;
    }

    public boolean isRejected() {
        return conversion != null && conversion.verdict().rejected();
    }

    /** Whether the source may let go of the input, now that its route has ended. Throws what kept it from that. */
    public boolean isDone(Optional<Exception> routeFailure) throws IOException {
        if (published) {
            routeFailure.ifPresent(e -> LOG.warn("{} is published, but a later step failed", name, e));
            return true;
        }
        raise(routeFailure.or(() -> Optional.ofNullable(fault)));
        return !givenBack;
    }

    public static void raise(Optional<Exception> failure) throws IOException {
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
        DocumentStatus verdict = conversion.verdict();
        return new Outcome(
                id,
                conversion.name(),
                published ? verdict.status() : unpublished,
                verdict.errors(),
                verdict.warnings(),
                verdict.ignored().stream().mapToLong(Ignored::findings).sum(),
                verdict.complete(),
                verdict.reason().orElse(null),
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
