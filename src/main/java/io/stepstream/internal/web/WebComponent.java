package io.stepstream.internal.web;

import io.stepstream.diagnostic.SchemaException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeSet;
import org.apache.camel.Endpoint;
import org.apache.camel.Exchange;
import org.apache.camel.Message;
import org.apache.camel.support.DefaultComponent;
import org.apache.camel.support.ProcessorEndpoint;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The {@code web:} steps. Each turns a request into its answer, which may be a problem but never an exception. */
final class WebComponent extends DefaultComponent {
    private static final Logger LOG = LoggerFactory.getLogger(WebComponent.class);

    interface Step {
        Response answer(RequestScope visit) throws IOException;
    }

    private final RequestFilter gate;
    private final Map<String, Step> steps;

    WebComponent(RequestFilter gate, Map<String, Step> steps) {
        this.gate = gate;
        this.steps = steps;
    }

    @Override
    protected Endpoint createEndpoint(String uri, String name, Map<String, Object> parameters) {
        Step step = steps.get(name);
        if (step == null) {
            throw new IllegalArgumentException(
                    "there is no web:" + name + "; there are " + String.join(", ", new TreeSet<>(steps.keySet())));
        }
        return new ProcessorEndpoint(uri, this, exchange -> process(step, exchange.getMessage()));
    }

    private void process(Step step, Message message) {
        RequestScope visit = gate.visit(message.getHeader(RequestScope.KEY, String.class));
        Response reply = visit != null && visit.beginWork()
                ? answer(step, visit)
                : new Problem(400, "the request cannot be found; it may not have a parameter " + RequestScope.KEY)
                        .reply();
        // Camel would send the request's own headers and parameters back.
        message.getHeaders().clear();
        message.getHeaders().putAll(reply.headers);
        message.setHeader(Exchange.HTTP_RESPONSE_CODE, reply.status);
        message.setBody(reply.body);
    }

    /** The causes of the server's own faults name its paths, so they go only to the log. */
    private static Response answer(Step step, RequestScope visit) {
        try {
            return step.answer(visit);
        } catch (Problem problem) {
            return problem.reply();
        } catch (SchemaException e) {
            LOG.warn("A request's schema cannot be used", e);
            return new Problem(400, "the server cannot use that schema; its log says why").reply();
        } catch (IOException | UncheckedIOException e) {
            LOG.warn("A request failed on the disk", e);
            return Problem.later(507, "the server cannot store its work; is its disk full?")
                    .reply();
        } catch (OutOfMemoryError e) {
            return Problem.later(503, "the server ran out of memory; give it more with -Xmx in JAVA_OPTS")
                    .reply();
        } catch (RuntimeException | StackOverflowError e) {
            LOG.error("A request failed", e);
            return new Problem(500, "stepstream failed on this request; its log has the details").reply();
        } finally {
            visit.workDone();
        }
    }
}
