package io.stepstream.camel;

import io.stepstream.Format;
import io.stepstream.Stepstream;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.pipeline.inbox.Inbox;
import io.stepstream.internal.pipeline.inbox.InboxFile;
import io.stepstream.internal.pipeline.inbox.InboxSource;
import io.stepstream.internal.pipeline.publication.OutputOptions;
import io.stepstream.internal.pipeline.source.FileSource;
import io.stepstream.internal.pipeline.source.TopicSource;
import io.stepstream.internal.pipeline.worker.DocumentSource;
import io.stepstream.internal.pipeline.worker.ResultWriter;
import io.stepstream.internal.pipeline.worker.SetupException;
import io.stepstream.internal.pipeline.worker.Worker;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.camel.Consumer;
import org.apache.camel.Exchange;
import org.apache.camel.FailedToCreateProducerException;
import org.apache.camel.Processor;
import org.apache.camel.Producer;
import org.apache.camel.support.DefaultEndpoint;
import org.apache.camel.support.DefaultProducer;
import org.apache.camel.util.TimeUtils;

/** A {@code step:NAME} endpoint: a source for {@code from}, or a step for {@code to}. */
final class StepEndpoint extends DefaultEndpoint {
    static final Map<String, Set<String>> OPTIONS = Map.of(
            "files", Set.of(),
            "inbox", Set.of("folder", "done", "failed", "settle", "patience"),
            "topic", Set.of("group", "patience"),
            "join", Set.of(),
            "convert", Set.of("to", "instances", "ignore", "warn"),
            "write", Set.of("folder"),
            "publish", Set.of());

    private final StepComponent component;
    private final String name;
    private final Map<String, String> options;

    StepEndpoint(String uri, StepComponent component, String name, Map<String, String> options) {
        super(uri, component);
        this.component = component;
        this.name = name;
        this.options = options;
        Set<String> known = OPTIONS.get(name);
        if (known == null) {
            throw new SetupException(
                    "there is no step:" + name + "; there are " + String.join(", ", new TreeSet<>(OPTIONS.keySet())));
        }
        for (String option : options.keySet()) {
            if (!known.contains(option)) {
                throw new SetupException(
                        "step:" + name + " has no option " + option + Messages.suggestion(option, known));
            }
        }
    }

    @Override
    public Consumer createConsumer(Processor processor) throws IOException {
        Worker worker = component.worker();
        DocumentSource source =
                switch (name) {
                    case "files" -> new FileSource(worker);
                    case "inbox" -> createInboxSource(worker);
                    case "topic" ->
                        new TopicSource(
                                worker,
                                options.getOrDefault(
                                        "group", worker.cluster().topicConfig().group()),
                                durationOption("patience", "20m"));
                    default -> throw new SetupException("step:" + name + " is for 'to', not for 'from'");
                };
        return new StepConsumer(this, processor, source, worker);
    }

    @Override
    public Producer createProducer() throws IOException {
        Worker worker = component.worker();
        Processor step;
        try {
            step = createStep(worker);
        } catch (IllegalArgumentException | SetupException e) {
            // This exception names the endpoint, from which RouteErrors finds the step's line.
            throw new FailedToCreateProducerException(this, e);
        }
        return new DefaultProducer(this) {
            @Override
            public void process(Exchange exchange) throws Exception {
                try {
                    step.process(exchange);
                } catch (Exception e) {
                    Exchanges.findDelivery(exchange).ifPresent(delivery -> delivery.recordFailure(e));
                    throw e;
                }
            }
        };
    }

    private Processor createStep(Worker worker) throws IOException {
        return switch (name) {
            case "join" -> new JoinStep();
            case "convert" -> createConvertStep(worker);
            case "write" -> createWriteStep(worker);
            case "publish" -> exchange -> worker.publish(Exchanges.requireDelivery(exchange));
            default -> throw new SetupException("step:" + name + " is for 'from', not for 'to'");
        };
    }

    private Processor createConvertStep(Worker worker) {
        OutputOptions defaults = worker.settings().outputs();
        OutputOptions outputs = new OutputOptions(
                defaults.publications(),
                formatsOption().orElse(defaults.formats()),
                booleanOption("instances", defaults.instances()));
        return new ConvertStep(worker, withFindingOptions(worker), outputs);
    }

    private Processor createWriteStep(Worker worker) throws IOException {
        Path folder = folderOption().orElse(worker.settings().out());
        if (folder == null) {
            return exchange -> {};
        }
        ResultWriter writer = new ResultWriter(worker, folder);
        return exchange -> writer.write(Exchanges.requireDelivery(exchange));
    }

    private boolean booleanOption(String option, boolean defaultValue) {
        String value = options.getOrDefault(option, String.valueOf(defaultValue));
        if (!value.matches("(?i)true|false")) {
            throw new SetupException(
                    "step:" + name + ": " + option + " is true or false, not " + Messages.quote(value));
        }
        return Boolean.parseBoolean(value);
    }

    private DocumentSource createInboxSource(Worker worker) throws IOException {
        List<Path> others = new ArrayList<>(List.of(worker.data().root()));
        Optional.ofNullable(worker.settings().out()).ifPresent(others::add);
        Inbox inbox = new Inbox(
                folderOption().orElse(worker.inbox()),
                options.getOrDefault("done", ".done"),
                options.getOrDefault("failed", ".failed"),
                others);
        return new InboxSource(
                worker, inbox, new InboxFile.Delays(durationOption("settle", "1s"), durationOption("patience", "15s")));
    }

    private Stepstream withFindingOptions(Worker worker) {
        try {
            return worker.stepstream().withIgnored(codesOption("ignore")).withWarned(codesOption("warn"));
        } catch (IllegalArgumentException e) {
            throw new SetupException("step:" + name + ": " + e.getMessage());
        }
    }

    private String[] codesOption(String option) {
        String list = options.getOrDefault(option, "");
        return list.isBlank() ? new String[0] : list.split(",", -1);
    }

    private Optional<Path> folderOption() {
        return Optional.ofNullable(options.get("folder")).map(Path::of);
    }

    private Optional<List<Format>> formatsOption() {
        return Optional.ofNullable(options.get("to"))
                .map(list -> Arrays.stream(list.split(","))
                        .map(String::strip)
                        .map(Format::parse)
                        .toList());
    }

    private Duration durationOption(String option, String defaultValue) {
        return TimeUtils.toDuration(options.getOrDefault(option, defaultValue));
    }
}
