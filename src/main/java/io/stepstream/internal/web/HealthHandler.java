package io.stepstream.internal.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.pipeline.kafka.BrokerProbe;
import io.stepstream.internal.pipeline.kafka.Cluster;
import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.camel.CamelContext;
import org.apache.camel.Route;
import org.apache.camel.ServiceStatus;

/** {@code /health}: up only while the broker answers, the routes run and no input waits on a fault. */
final class HealthHandler implements AutoCloseable {
    private static final long FRESH_NANOS = Duration.ofMillis(500).toNanos();

    private final CamelContext camel;
    private final BrokerProbe pulse;
    private final Supplier<Optional<String>> fault;
    private long asked = System.nanoTime() - FRESH_NANOS;
    private Optional<String> brokerFault = Optional.empty();

    HealthHandler(CamelContext camel, Cluster cluster, Supplier<Optional<String>> fault) {
        this.camel = camel;
        this.pulse = new BrokerProbe(cluster);
        this.fault = fault;
    }

    Response report(RequestScope visit) {
        Optional<String> broker = brokerFault();
        Optional<String> any = broker.or(fault);
        boolean up = any.isEmpty();
        ObjectNode routes = Response.JSON.createObjectNode();
        for (Route route : camel.getRoutes()) {
            ServiceStatus status = camel.getRouteController().getRouteStatus(route.getId());
            routes.put(route.getId(), status.name().toLowerCase(Locale.ROOT));
            up &= status.isStarted() || Boolean.FALSE.equals(route.isAutoStartup());
        }
        ObjectNode health = Response.JSON.createObjectNode().put("status", up ? "up" : "down");
        if (visit.authorized) {
            health.put("broker", broker.isEmpty() ? "up" : "down").put("fault", any.orElse(null));
            health.set("routes", routes);
        }
        return Response.json(up ? 200 : 503, health);
    }

    synchronized Optional<String> brokerFault() {
        if (System.nanoTime() - asked >= FRESH_NANOS) {
            try {
                pulse.require();
                brokerFault = Optional.empty();
            } catch (IOException e) {
                brokerFault = Optional.of(Messages.cause(e));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                brokerFault = Optional.of("the server is stopping");
            }
            asked = System.nanoTime();
        }
        return brokerFault;
    }

    @Override
    public synchronized void close() {
        pulse.close();
    }
}
