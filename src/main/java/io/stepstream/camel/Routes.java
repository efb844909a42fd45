package io.stepstream.camel;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.camel.Route;
import org.apache.camel.main.BaseMainSupport;
import org.apache.camel.main.Main;
import org.apache.camel.main.MainListenerSupport;
import org.apache.camel.main.SimpleMainShutdownStrategy;
import org.apache.camel.spi.Resource;
import org.apache.camel.support.PluginHelper;
import org.apache.camel.support.ResourceHelper;

/** The route files of a folder, and the Camel Main that runs them. */
final class Routes implements AutoCloseable {
    private static final String ENDING = ".camel.yaml";

    private final Path folder;
    private final Main main = new Main();

    /** Starts the routes. Their ways in wait for {@link Worker#begin}. */
    Routes(Path folder, List<Resource> files, Worker worker) {
        this.folder = folder;
        main.bind("step", new StepComponent(worker));
        // The command handles signals itself, as the broker must outlast the routes.
        main.setShutdownStrategy(new SimpleMainShutdownStrategy());
        main.configure()
                .withName("stepstream")
                .withRoutesCollectorEnabled(false)
                .withStreamCachingEnabled(false)
                .withShutdownTimeout(5);
        main.addMainListener(new MainListenerSupport() {
            @Override
            public void afterConfigure(BaseMainSupport configured) {
                try {
                    PluginHelper.getRoutesLoader(configured.getCamelContext()).loadRoutes(files);
                } catch (Exception e) {
                    throw new IllegalArgumentException(e);
                }
            }
        });
        try {
            main.start();
        } catch (RuntimeException e) {
            main.stop();
            throw faulty(e);
        }
    }

    static List<Resource> read(Path folder) throws IOException {
        List<Resource> files = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> listed = Files.list(folder)) {
                for (Path file : listed.filter(path -> path.toString().endsWith(ENDING))
                        .sorted()
                        .toList()) {
                    files.add(ResourceHelper.fromBytes(file.getFileName().toString(), Files.readAllBytes(file)));
                }
            }
        }
        if (files.isEmpty()) {
            throw new SetupException(
                    "there are no *" + ENDING + " files in " + folder + "; --routes names their folder");
        }
        return files;
    }

    List<Intake> intakes() {
        return main.getCamelContext().getRoutes().stream()
                .map(Route::getConsumer)
                .filter(Intake.class::isInstance)
                .map(Intake.class::cast)
                .filter(Intake::isStarted)
                .toList();
    }

    /** Camel wraps the cause several times, each time with the whole route in the message. */
    private SetupException faulty(Exception failure) {
        Throwable cause = failure;
        while (cause.getCause() != null && !(cause instanceof SetupException)) {
            cause = cause.getCause();
        }
        return new SetupException("the routes in " + folder + " cannot run: " + cause.getMessage(), failure);
    }

    /** The ways in stop first, while the routes behind them can still finish the documents in hand. */
    @Override
    public void close() {
        List<Intake> intakes = intakes();
        intakes.forEach(Intake::halt);
        intakes.forEach(Intake::stop);
        main.stop();
    }
}
