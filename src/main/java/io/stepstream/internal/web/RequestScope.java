package io.stepstream.internal.web;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Holds the state and the resources of one request. A client may disconnect at any moment, so the resources are
 * released only when both the request and its {@code web:} step have ended, in either order.
 */
final class RequestScope {
    /** The header by which a step finds its scope. {@link RequestFilter} overwrites any value from the client. */
    static final String KEY_HEADER = "stepstream-visit";

    final String key = UUID.randomUUID().toString();
    final QueryParameters query;
    final String contentType;
    final boolean authorized;

    private final Path spool;
    private final Deque<Closeable> resources = new ArrayDeque<>();
    private @Nullable Path body;
    private boolean working;
    private boolean ended;

    RequestScope(Path spool, QueryParameters query, String contentType, boolean authorized) {
        this.spool = spool;
        this.query = query;
        this.contentType = contentType;
        this.authorized = authorized;
    }

    /**
     * Returns a new path in the spool folder, which is deleted with this scope. No client input is part of its name.
     */
    Path newFile() {
        Path file = spool.resolve("http-" + UUID.randomUUID());
        addResource(() -> Files.deleteIfExists(file));
        return file;
    }

    InputStream open(Path file) throws IOException {
        InputStream stream = Files.newInputStream(file);
        addResource(stream);
        return stream;
    }

    /** Registers a resource to close with this scope. If the scope is already finished, it is closed at once. */
    synchronized void addResource(Closeable resource) {
        resources.push(resource);
        releaseIfFinished();
    }

    synchronized void setBody(Path file) {
        body = file;
    }

    synchronized Path body() {
        if (body == null) {
            throw new Problem(500, "this route needs httpMethodRestrict: POST and useBodyHandler: false");
        }
        return body;
    }

    /**
     * Marks the start of a step. Returns false if the client has disconnected. Otherwise the caller must call
     * {@link #endWork} afterwards.
     */
    synchronized boolean beginWork() {
        working = !ended;
        return working;
    }

    synchronized boolean isWorking() {
        return working;
    }

    synchronized void endWork() {
        working = false;
        releaseIfFinished();
    }

    synchronized void endRequest() {
        ended = true;
        releaseIfFinished();
    }

    private void releaseIfFinished() {
        while (ended && !working && !resources.isEmpty()) {
            try {
                resources.pop().close();
            } catch (IOException e) {
                LoggerFactory.getLogger(RequestScope.class).warn("A request's file stays until the next start", e);
            }
        }
    }
}
