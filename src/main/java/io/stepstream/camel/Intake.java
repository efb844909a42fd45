package io.stepstream.camel;

import io.stepstream.diagnostic.SchemaException;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.camel.Endpoint;
import org.apache.camel.Exchange;
import org.apache.camel.Processor;
import org.apache.camel.support.DefaultConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Drives a source on a thread of its own, one input after the other, and pauses while a fault lasts. */
final class Intake extends DefaultConsumer {
    private static final Logger LOG = LoggerFactory.getLogger(Intake.class);
    private static final Duration IDLE_PAUSE = Duration.ofMillis(250);
    private static final Duration TIME_TO_FINISH = Duration.ofSeconds(20);
    private static final Duration TIME_TO_GIVE_BACK = Duration.ofSeconds(3);

    private final Source source;
    private final Worker worker;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private volatile CountDownLatch stopping = new CountDownLatch(1);
    private volatile Instant deadline = Instant.MAX;
    private @Nullable Thread thread;

    Intake(Endpoint endpoint, Processor processor, Source source, Worker worker) {
        super(endpoint, processor);
        this.source = source;
        this.worker = worker;
    }

    Source source() {
        return source;
    }

    /** Completes with true when the source is drained, with false when stopped, or with what made it give up. */
    CompletableFuture<Boolean> ended() {
        return ended;
    }

    @Override
    protected void doStart() throws Exception {
        super.doStart();
        stopping = new CountDownLatch(1);
        thread = new Thread(this::work, "stepstream " + getRouteId());
        thread.setDaemon(true);
        thread.start();
    }

    /** Takes no further input. The time to finish runs from here, so that all ways in share it. */
    void halt() {
        if (stopping.getCount() > 0) {
            deadline = Instant.now().plus(TIME_TO_FINISH);
            stopping.countDown();
        }
    }

    /** Takes no further input, and does not finish the one in hand. */
    void giveBack() {
        halt();
        deadline = Instant.now();
        if (thread != null) {
            thread.interrupt();
        }
    }

    /** The input in hand is finished if that is quick. Otherwise it stays where it was, for the next start. */
    @Override
    protected void doStop() throws Exception {
        halt();
        if (thread != null) {
            awaitEnd(thread, deadline);
            thread.interrupt();
            awaitEnd(thread, deadline.plus(TIME_TO_GIVE_BACK));
        }
        super.doStop();
    }

    private static void awaitEnd(Thread thread, Instant limit) throws InterruptedException {
        thread.join(Math.max(1, Duration.between(Instant.now(), limit).toMillis()));
    }

    private void work() {
        try {
            boolean drained;
            try (source) {
                drained = drainUnlessInterrupted();
            }
            ended.complete(drained);
        } catch (IOException | RuntimeException | Error e) {
            LOG.error("Route {} takes no more input", getRouteId(), e);
            ended.completeExceptionally(e);
        }
    }

    /** Uses up the interrupt, which would keep the source from closing in good order. */
    private boolean drainUnlessInterrupted() throws IOException {
        try {
            return drain();
        } catch (InterruptedException e) {
            return false;
        }
    }

    private boolean drain() throws IOException, InterruptedException {
        Duration pause = Duration.ZERO;
        while (!stopping.await(pause.toMillis(), TimeUnit.MILLISECONDS)) {
            try {
                Source.State state = worker.hasBegun() ? source.advance(this::run) : Source.State.IDLE;
                if (!source.isCatchingUp()) {
                    worker.faults().overcome(source);
                }
                if (state == Source.State.DRAINED) {
                    return true;
                }
                pause = state == Source.State.IDLE ? IDLE_PAUSE : Duration.ZERO;
            } catch (SetupException | SchemaException e) {
                throw e;
            } catch (IOException | RuntimeException e) {
                pause = stopping.getCount() == 0
                        ? Duration.ZERO
                        : worker.faults().met(source, e, Instant.now());
            }
        }
        return false;
    }

    private Optional<Exception> run(Consumer<Exchange> filling) {
        Exchange exchange = createExchange(false);
        try {
            filling.accept(exchange);
            getProcessor().process(exchange);
            return Optional.ofNullable(exchange.getException());
        } catch (Exception e) {
            return Optional.of(e);
        } finally {
            releaseExchange(exchange, false);
        }
    }
}
