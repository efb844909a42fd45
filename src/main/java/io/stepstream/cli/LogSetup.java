package io.stepstream.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.rolling.FixedWindowRollingPolicy;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy;
import ch.qos.logback.core.util.FileSize;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.slf4j.LoggerFactory;

/**
 * Keeps the logs of Kafka and Camel off the terminal. This is done in code, because a logback.xml in the jar would also
 * take over the logging of any program that uses the library.
 */
final class LogSetup {
    private static final String CONFIGURATION_PROPERTY = "logback.configurationFile";
    private static final String LINE_PATTERN =
            "%d{ISO8601} %-5level [%thread] %logger{30} %replace(%msg){'\\p{Cntrl}', ' '}%n";
    private static final List<String> VERBOSE_LOGGERS = List.of("kafka", "org.apache.kafka", "state.change.logger");
    private static final int MAX_ROLLED_FILES = 3;

    private LogSetup() {}

    static void discard() {
        resetContext()
                .ifPresent(context -> context.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.OFF));
    }

    static void writeTo(Path file) {
        resetContext().ifPresent(context -> {
            Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
            root.setLevel(Level.INFO);
            root.addAppender(createAppender(context, file.toString()));
            VERBOSE_LOGGERS.forEach(name -> context.getLogger(name).setLevel(Level.WARN));
        });
    }

    /** Resets Logback and returns its context. Returns empty if the user has configured logging, which then stays. */
    private static Optional<LoggerContext> resetContext() {
        if (System.getProperty(CONFIGURATION_PROPERTY) == null
                && LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
            context.reset();
            return Optional.of(context);
        }
        return Optional.empty();
    }

    private static RollingFileAppender<ILoggingEvent> createAppender(LoggerContext context, String file) {
        RollingFileAppender<ILoggingEvent> appender = new RollingFileAppender<>();
        appender.setContext(context);
        appender.setFile(file);
        appender.addFilter(new RetryLogFilter());

        PatternLayoutEncoder encoder = new PatternLayoutEncoder();
        encoder.setContext(context);
        encoder.setPattern(LINE_PATTERN);
        encoder.setCharset(StandardCharsets.UTF_8);
        encoder.start();
        appender.setEncoder(encoder);

        FixedWindowRollingPolicy rolling = new FixedWindowRollingPolicy();
        rolling.setContext(context);
        rolling.setParent(appender);
        rolling.setFileNamePattern(file.replace("%", "\\%") + ".%i");
        rolling.setMaxIndex(MAX_ROLLED_FILES);
        rolling.start();
        appender.setRollingPolicy(rolling);

        SizeBasedTriggeringPolicy<ILoggingEvent> trigger = new SizeBasedTriggeringPolicy<>();
        trigger.setContext(context);
        trigger.setMaxFileSize(FileSize.valueOf("20MB"));
        trigger.start();
        appender.setTriggeringPolicy(trigger);

        appender.start();
        return appender;
    }
}
