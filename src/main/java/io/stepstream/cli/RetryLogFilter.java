package io.stepstream.cli;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.filter.Filter;
import ch.qos.logback.core.spi.FilterReply;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** Drops the log messages that Camel and the Kafka clients would repeat at every retry during an outage. */
final class RetryLogFilter extends Filter<ILoggingEvent> {
    private static final long QUIET_MILLIS = Duration.ofMinutes(10).toMillis();

    private final Map<String, Long> lastSeenMillis = new HashMap<>();

    @Override
    public synchronized FilterReply decide(ILoggingEvent event) {
        String logger = event.getLoggerName();
        if (logger.endsWith(".DefaultErrorHandler") && event.getThreadName().startsWith("stepstream ")) {
            // The step: sources report the failures of their routes themselves.
            return FilterReply.DENY;
        }
        if (!logger.startsWith("org.apache.kafka.clients.")) {
            return FilterReply.NEUTRAL;
        }
        Long last = lastSeenMillis.put(logger + " " + event.getLevel(), event.getTimeStamp());
        return last != null && event.getTimeStamp() - last < QUIET_MILLIS ? FilterReply.DENY : FilterReply.NEUTRAL;
    }
}
