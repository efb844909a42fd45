package io.stepstream.internal.pipeline.kafka.producer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.stepstream.internal.pipeline.kafka.TestBroker;
import io.stepstream.internal.pipeline.kafka.Topic;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class PublisherTest {
    @Test
    void failedTransactionLeavesNothingAndTheNextGoesThroughInChunks(@TempDir Path temp) throws Exception {
        TestBroker broker = TestBroker.sharedAndEmpty();
        byte[] incompressible = new byte[2 * Transaction.MAX_VALUE_BYTES + 1];
        new Random(1).nextBytes(incompressible);
        Path file = Files.write(temp.resolve("file"), incompressible);

        try (TransactionalPublisher publisher = new TransactionalPublisher(broker.cluster(), "publisher-test")) {
            assertThatIOException()
                    .isThrownBy(() -> publisher.transact(0, transaction -> {
                        transaction.sendDocument(Topic.CONVERTED, "1", "lost", "p21", file);
                        transaction.send(Topic.EVENTS, "lost", Map.of(), incompressible);
                    }));
            publisher.transact(0, transaction -> transaction.sendDocument(Topic.CONVERTED, "2", "Träger", "p21", file));
        }

        assertThat(broker.records(Topic.CONVERTED))
                .extracting(record -> TestBroker.header(record, "step.chunk"))
                .containsExactly("1/3", "2/3", "3/3");
        assertThat(broker.documents(Topic.CONVERTED).get("Träger p21")).isEqualTo(incompressible);
    }
}
