package io.stepstream.camel;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.apache.camel.spi.Resource;

/** One run of a worker: its broker if it needs one, and its routes, until they are drained or stopped. */
public final class Pipeline {
    /** How long a run that is to end by itself waits for a broker or a disk. */
    public static final int PATIENCE_SECONDS = 30;

    private final Settings settings;
    private final Path routesFolder;
    private final Listener listener;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

    public Pipeline(Settings settings, Path routesFolder, Listener listener) {
        this.settings = settings;
        this.routesFolder = routesFolder;
        this.listener = listener;
    }

    /** Returns true when all inputs are dealt with, which needs {@link Settings#once}, and false when stopped. */
    public boolean run() throws IOException {
        List<Resource> files = Routes.read(routesFolder);
        // A faulty --schema is wrong usage, and should not wait for the first document to show.
        settings.stepstream().open(InputStream.nullInputStream(), "").close();
        try (Worker worker = Worker.open(settings, listener);
                Routes routes = new Routes(routesFolder, files, worker)) {
            List<Source> sources = routes.intakes().stream().map(Intake::source).toList();
            if (!settings.inputs().isEmpty() && sources.stream().noneMatch(FileSource.class::isInstance)) {
                throw new SetupException("no route in " + routesFolder + " starts from step:files to take the inputs");
            }
            if (settings.kafka().brokers() == null) {
                worker.connect();
            }
            listener.ready(worker.cluster().brokers(), inboxes(sources), routes.listen());
            worker.begin();
            return work(worker, routes.intakes());
        }
    }

    /** Makes {@link #run} finish or give back the documents in hand, and return. For any thread. */
    public void stop() {
        ended.complete(false);
    }

    private static List<Path> inboxes(List<Source> sources) {
        return sources.stream()
                .filter(InboxSource.class::isInstance)
                .map(source -> ((InboxSource) source).folder())
                .toList();
    }

    private boolean work(Worker worker, List<Intake> intakes) throws IOException {
        try (BrokerWatch watch = new BrokerWatch(worker.cluster(), worker.faults())) {
            return await(intakes, watch.gaveUp());
        } catch (IOException e) {
            intakes.forEach(Intake::giveBack);
            throw e;
        } finally {
            intakes.forEach(Intake::halt);
            worker.crashGuard().standDown();
        }
    }

    private boolean await(List<Intake> intakes, CompletableFuture<Boolean> gaveUp) throws IOException {
        try {
            List<CompletableFuture<Boolean>> running =
                    intakes.stream().map(Intake::ended).toList();
            while (!ended.isDone() && !(running.isEmpty() && settings.once())) {
                CompletableFuture.anyOf(Stream.concat(Stream.of(ended, gaveUp), running.stream())
                                .toArray(CompletableFuture<?>[]::new))
                        .join();
                running = running.stream()
                        .filter(intake -> !intake.isDone() || intake.isCompletedExceptionally())
                        .toList();
            }
            return ended.getNow(true);
        } catch (CompletionException e) {
            if (e.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            throw e.getCause() instanceof IOException io ? io : new IOException(e.getMessage(), e);
        }
    }
}
