package io.stepstream.trials;

import io.stepstream.internal.pipeline.kafka.EmbeddedBroker;
import java.io.IOException;
import java.nio.file.Path;

/** Runs a broker in its own process. It ends when the process that started it does. */
final class BrokerProcess {
    private BrokerProcess() {}

    public static void main(String[] arguments) throws IOException {
        try (EmbeddedBroker broker = EmbeddedBroker.start(Path.of("topics"), Integer.parseInt(arguments[0]))) {
            System.err.println("Ready. " + broker.address());
            System.in.readAllBytes();
        }
    }
}
