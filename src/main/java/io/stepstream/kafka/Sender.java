package io.stepstream.kafka;

import io.stepstream.Format;
import io.stepstream.Stepstream;
import io.stepstream.batch.Input;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Puts files on {@code step.in} as they are, each in a transaction of its own. */
public final class Sender {
    private static final Duration SHORTEST_TIMEOUT = Duration.ofMinutes(1);
    private static final Duration LONGEST_TIMEOUT = Duration.ofMinutes(15);
    private static final long SLOW_BYTES_PER_SECOND = 1 << 20;

    /** Hears of each file when it is committed. */
    public interface Listener {
        void sent(Input input, String id, Transaction.Sent where);
    }

    private Sender() {}

    /** With an encoding, a worker reads these files in that code page, whatever its own is. */
    public static void send(Cluster cluster, List<Input> inputs, @Nullable Charset encoding, Listener listener)
            throws IOException {
        Map<String, String> headers = encoding == null ? Map.of() : Map.of(StepHeaders.ENCODING, encoding.name());
        cluster.createTopics(List.of(Topic.IN));
        try (Publisher publisher = new Publisher(cluster, "stepstream-send-" + UUID.randomUUID(), timeout(inputs))) {
            for (Input input : inputs) {
                String id = UUID.randomUUID().toString();
                String format =
                        Stepstream.detect(input.path()).map(Format::toString).orElse(null);
                List<Transaction.Sent> sent = new ArrayList<>();
                publisher.transact(transaction ->
                        sent.add(transaction.sendDocument(Topic.IN, id, input.name(), format, headers, input.path())));
                listener.sent(input, id, sent.get(0));
            }
        }
    }

    /** A sender that is killed holds up its partition for this long, so it is no longer than the files need. */
    private static Duration timeout(List<Input> inputs) throws IOException {
        long largest = 0;
        for (Input input : inputs) {
            largest = Math.max(largest, Files.size(input.path()));
        }
        Duration needed = SHORTEST_TIMEOUT.plusSeconds(largest / SLOW_BYTES_PER_SECOND);
        return needed.compareTo(LONGEST_TIMEOUT) < 0 ? needed : LONGEST_TIMEOUT;
    }
}
