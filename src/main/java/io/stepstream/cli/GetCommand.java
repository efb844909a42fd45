package io.stepstream.cli;

import io.stepstream.diagnostic.Finding;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.pipeline.kafka.consumer.DocumentReceiver;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code stepstream get}. */
@Command(
        name = "get",
        sortOptions = false,
        header = "Writes the documents on the topic step.converted to a folder.",
        description = {
            "It reads from the topic's start, joins the chunks, checks each checksum, and prints each file that it"
                    + " writes: a.stp in JSON is a.stp.json. A later revision replaces an earlier one. A damaged"
                    + " document is not written, and makes the status 1.",
            ""
        },
        footerHeading = "%nExamples:%n",
        footer = {"  stepstream get --out results", "  stepstream get --out results --follow --brokers kafka1:9092"})
final class GetCommand implements Callable<Integer> {
    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder to write to.")
    @SuppressWarnings("NullAway.Init")
    private Path out;

    @Option(names = "--follow", description = "Do not end with the topic: wait for more, until Ctrl-C.")
    private boolean follow;

    @Mixin
    private final KafkaOptions kafka = new KafkaOptions();

    @Mixin
    final HelpOption help = new HelpOption();

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    private long written;
    private long damaged;

    @Override
    public Integer call() throws IOException {
        LogSetup.discard();
        DocumentReceiver receiver = new DocumentReceiver(kafka.cluster(new TopicOptions(), null), out, new Printer());
        try (StopSignal signal = new StopSignal(receiver::stop)) {
            receiver.receive(follow);
            String total = Messages.count(written, "document") + " written";
            print(spec.commandLine().getErr(), damaged == 0 ? total : total + ", " + damaged + " damaged");
            if (damaged > 0) {
                return ExitStatus.REFUSED;
            }
            if (follow) {
                signal.markSuccess();
            }
            return ExitStatus.DONE;
        }
    }

    private static void print(PrintWriter writer, String line) {
        writer.println(Messages.printable(line));
        writer.flush();
    }

    private final class Printer implements DocumentReceiver.Listener {
        @Override
        public void written(Path file) {
            written++;
            print(spec.commandLine().getOut(), file.toString());
        }

        @Override
        public void damaged(String name, Finding damage) {
            damaged++;
            print(spec.commandLine().getErr(), damage.describe(name));
        }
    }
}
