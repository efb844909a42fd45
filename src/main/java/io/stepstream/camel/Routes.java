package io.stepstream.camel;

import io.stepstream.diagnostic.Wording;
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
import org.apache.camel.model.ModelCamelContext;
import org.apache.camel.model.ProcessorDefinitionHelper;
import org.apache.camel.model.RouteDefinition;
import org.apache.camel.model.ToDefinition;
import org.apache.camel.spi.Resource;
import org.apache.camel.support.PluginHelper;
import org.apache.camel.support.ResourceHelper;

/** The route files of a folder, and the Camel Main that runs them. */
final class Routes implements AutoCloseable {
    private static final String ENDING = ".camel.yaml";

    private final Main main = new Main();

    /** Starts the routes. Their ways in wait for {@link Worker#begin}. */
    Routes(Path folder, List<Resource> files, Worker worker) {
        RouteFault fault = new RouteFault(folder);
        List<RouteDefinition> definitions = new ArrayList<>();
        main.bind("step", new StepComponent(worker));
        // The command handles signals itself, as the broker must outlast the routes.
        main.setShutdownStrategy(new SimpleMainShutdownStrategy());
        main.configure()
                .withName("stepstream")
                .withRoutesCollectorEnabled(false)
                .withStreamCachingEnabled(false)
                .withSourceLocationEnabled(true)
                .withShutdownTimeout(5);
        main.addMainListener(new MainListenerSupport() {
            @Override
            public void afterConfigure(BaseMainSupport configured) {
                try {
                    PluginHelper.getRoutesLoader(configured.getCamelContext()).loadRoutes(files);
                    definitions.addAll(((ModelCamelContext) configured.getCamelContext()).getRouteDefinitions());
                } catch (Exception e) {
                    throw new IllegalArgumentException(e);
                }
            }
        });
        try {
            main.start();
        } catch (RuntimeException e) {
            main.stop();
            throw fault.of(e, definitions);
        }
        try {
            checkDirectTargets(definitions, fault);
        } catch (SetupException e) {
            close();
            throw e;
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

    /** Camel would notice only at the first document, and then try that again for ever. */
    private static void checkDirectTargets(List<RouteDefinition> routes, RouteFault fault) {
        List<String> starts = routes.stream()
                .map(route -> withoutOptions(route.getInput().getEndpointUri()))
                .toList();
        if (starts.stream().anyMatch(start -> start.contains("{{"))) {
            return;
        }
        for (RouteDefinition route : routes) {
            for (ToDefinition to :
                    ProcessorDefinitionHelper.filterTypeInOutputs(route.getOutputs(), ToDefinition.class)) {
                String target = withoutOptions(to.getEndpointUri());
                if (target.startsWith("direct:") && !target.contains("{{") && !starts.contains(target)) {
                    throw fault.at(to, "no route starts from " + target + Wording.suggestion(target, starts));
                }
            }
        }
    }

    private static String withoutOptions(String uri) {
        return uri.replaceFirst("\\?.*", "").replaceFirst("://", ":");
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
