package io.stepstream.internal.routes;

import io.stepstream.internal.pipeline.worker.SetupException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.camel.FailedToCreateProducerException;
import org.apache.camel.FailedToCreateRouteException;
import org.apache.camel.FailedToStartRouteException;
import org.apache.camel.NamedNode;
import org.apache.camel.model.ProcessorDefinition;
import org.apache.camel.model.ProcessorDefinitionHelper;
import org.apache.camel.model.RouteDefinition;
import org.apache.camel.model.ToDefinition;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;

/** Formats Camel's exceptions about a route file like a compiler's errors: the file, the line and the cause. */
final class RouteErrors {
    private final Path folder;

    RouteErrors(Path folder) {
        this.folder = folder;
    }

    /** Finds the root cause and its location. Camel wraps it several times, with the entire route in each message. */
    SetupException translate(Exception failure, List<RouteDefinition> routes) {
        List<Throwable> chain = new ArrayList<>();
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            chain.add(cause);
            if (cause instanceof SetupException) {
                break;
            }
        }
        String location = folder.toString();
        for (Throwable cause : chain) {
            location = location(cause, routes).orElse(location);
        }
        return new SetupException(location + ": " + reason(chain.get(chain.size() - 1)), failure);
    }

    SetupException at(NamedNode node, String reason) {
        return new SetupException(location(node) + ": " + reason);
    }

    private Optional<String> location(Throwable cause, List<RouteDefinition> routes) {
        if (cause instanceof MarkedYamlEngineException yaml) {
            return yaml.getProblemMark().map(mark -> location(mark.getName(), mark.getLine() + 1));
        }
        if (cause instanceof FailedToCreateProducerException producing) {
            String uri = String.valueOf(producing.getUri()).replaceFirst("://", ":");
            return routes.stream()
                    .flatMap(RouteErrors::steps)
                    .filter(step -> step instanceof ToDefinition to && uri.equals(to.getEndpointUri()))
                    .findFirst()
                    .map(this::location);
        }
        String id;
        if (cause instanceof FailedToCreateRouteException creating) {
            id = creating.getRouteId();
        } else if (cause instanceof FailedToStartRouteException starting) {
            id = starting.getRouteId();
        } else {
            return Optional.empty();
        }
        String message = String.valueOf(cause.getMessage());
        return routes.stream()
                .filter(route ->
                        route.getRouteId() != null && route.getRouteId().equals(id))
                .findFirst()
                .map(route -> steps(route)
                        .filter(step -> message.contains(">>> " + step + " <<<"))
                        .findFirst()
                        .orElse(route.getInput()))
                .map(this::location);
    }

    private static Stream<NamedNode> steps(RouteDefinition route) {
        return ProcessorDefinitionHelper.filterTypeInOutputs(route.getOutputs(), ProcessorDefinition.class).stream()
                .map(NamedNode.class::cast);
    }

    private String location(NamedNode node) {
        return node.getLocation() == null ? folder.toString() : location(node.getLocation(), node.getLineNumber());
    }

    private String location(String file, int line) {
        return folder.resolve(file) + (line > 0 ? ":" + line : "");
    }

    private static String reason(Throwable cause) {
        String message = cause instanceof MarkedYamlEngineException yaml ? yaml.getProblem() : cause.getMessage();
        return message == null ? cause.toString() : message.strip();
    }
}
