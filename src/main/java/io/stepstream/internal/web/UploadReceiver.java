package io.stepstream.internal.web;

import io.stepstream.internal.base.text.Messages;
import io.vertx.core.file.AsyncFile;
import io.vertx.core.file.OpenOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import org.slf4j.LoggerFactory;

/** Streams bodies into the spool as they are, whatever type they claim, within the limits on their size and number. */
final class UploadReceiver {
    private static final int IDLE_SECONDS = 60;

    private final HttpSettings settings;
    private final Semaphore places;

    UploadReceiver(HttpSettings settings) {
        this.settings = settings;
        this.places = new Semaphore(settings.mostUploads());
    }

    /** The request goes on to its route when the body is whole. */
    void receive(RoutingContext context, RequestScope visit) {
        HttpServerRequest request = context.request().pause();
        String length = request.getHeader("Content-Length");
        if (length != null && Long.parseLong(length) > settings.largestBody()) {
            throw tooLarge();
        }
        if (!places.tryAcquire()) {
            throw Problem.later(
                    429, "the server is at work on " + Messages.count(settings.mostUploads(), "document") + " already");
        }
        visit.hold(places::release);
        new Transfer(context, visit).begin();
    }

    private Problem tooLarge() {
        return new Problem(
                413, "the body has more than " + settings.largestBody() + " bytes; --http-max-mb raises that limit");
    }

    /** All of it runs on the connection's event loop. */
    private final class Transfer {
        private final RoutingContext context;
        private final HttpServerRequest request;
        private final RequestScope visit;
        private final Path path;
        private long received;
        private long moved = -1;
        private boolean failed;

        Transfer(RoutingContext context, RequestScope visit) {
            this.context = context;
            this.request = context.request();
            this.visit = visit;
            this.path = visit.newFile();
        }

        void begin() {
            long watch = context.vertx().setPeriodic(IDLE_SECONDS * 1000L, timer -> endIfIdle());
            visit.hold(() -> context.vertx().cancelTimer(watch));
            context.vertx()
                    .fileSystem()
                    .open(path.toString(), new OpenOptions().setCreateNew(true))
                    .onSuccess(this::copyTo)
                    .onFailure(this::diskFailed);
        }

        private void copyTo(AsyncFile file) {
            boolean[] closed = {false};
            // The client may have left while the file was being made.
            visit.hold(() -> {
                if (!closed[0]) {
                    closed[0] = true;
                    file.close();
                }
                Files.deleteIfExists(path);
            });
            if (closed[0]) {
                return;
            }
            request.handler(bytes -> {
                received += bytes.length();
                if (received > settings.largestBody()) {
                    fail(tooLarge());
                } else if (!closed[0]) {
                    file.write(bytes).onFailure(this::diskFailed);
                    if (file.writeQueueFull()) {
                        request.pause();
                        file.drainHandler(room -> request.resume());
                    }
                }
            });
            request.endHandler(end -> {
                if (!closed[0]) {
                    closed[0] = true;
                    file.close().onSuccess(done -> goOn()).onFailure(this::diskFailed);
                }
            });
            request.exceptionHandler(broken -> fail(new Problem(400, "the body is not whole")));
            if ("100-continue".equalsIgnoreCase(request.getHeader("Expect"))) {
                context.response().writeContinue();
            }
            request.resume();
        }

        private void goOn() {
            if (!failed && !context.response().closed()) {
                visit.received(path);
                context.next();
            }
        }

        /** A client that neither sends nor reads would keep its place for ever. */
        private void endIfIdle() {
            long now = visit.isWorking() ? -1 : received + context.response().bytesWritten();
            if (now >= 0 && now == moved) {
                fail(new Problem(408, "nothing has come for " + IDLE_SECONDS + " s"));
            }
            moved = now;
        }

        private void diskFailed(Throwable cause) {
            if (!failed) {
                LoggerFactory.getLogger(UploadReceiver.class).warn("An upload cannot be spooled", cause);
            }
            fail(Problem.later(507, "the server cannot store the body; is its disk full?"));
        }

        private void fail(Problem problem) {
            if (!failed) {
                failed = true;
                RequestFilter.refuse(context, problem);
            }
        }
    }
}
