package io.stepstream.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** While it is open, SIGINT and SIGTERM ask a command to stop, and the process waits until the command has. */
final class StopSignal implements AutoCloseable {
    private static final long STOP_TIMEOUT_SECONDS = 60;

    private final CountDownLatch stopped = new CountDownLatch(1);
    private final Thread hook;
    private volatile boolean succeeded;

    StopSignal(Runnable stop) {
        hook = new Thread(() -> stopAndWait(stop), "stepstream stop");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** For a command whose normal end is a signal: the status is then 0, and not the signal's. */
    void markSuccess() {
        succeeded = true;
    }

    private void stopAndWait(Runnable stop) {
        stop.run();
        try {
            if (stopped.await(STOP_TIMEOUT_SECONDS, TimeUnit.SECONDS) && succeeded) {
                Runtime.getRuntime().halt(ExitStatus.DONE);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            stopped.countDown();
        }
    }
}
