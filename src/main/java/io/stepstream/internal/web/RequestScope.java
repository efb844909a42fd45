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
 * One request, and all that it holds. That is given back when both the connection and the step have done with it, in
 * whichever order: a client may leave at any moment.
 */
final class RequestScope {
    /** The header by which a step finds it. The gate replaces what a client may have sent. */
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

    /** A name in the spool. Nothing that a client sends is part of it. */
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

    /** Returns false if the client has left. Otherwise {@link #endWork} must follow. */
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
