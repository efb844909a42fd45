package io.stepstream.camel;

import io.stepstream.Format;
import io.stepstream.batch.Input;
import io.stepstream.kafka.ResultFolder;
import io.stepstream.model.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.camel.Exchange;
import org.apache.camel.Processor;

/** {@code step:write}: copies the spooled results to a folder. */
final class WriteStep implements Processor {
    private final Path folder;
    private final ResultFolder results;

    WriteStep(Worker worker, Path folder) throws IOException {
        this.folder = folder;
        Path real = Files.createDirectories(folder).toRealPath();
        Set<Path> inputs = new HashSet<>();
        for (Input input : worker.settings().inputs()) {
            inputs.add(input.path().toRealPath());
        }
        // A result must neither replace an input nor become one, whatever its name is.
        List<Path> closed = new ArrayList<>(List.of(
                worker.data().root(), Files.createDirectories(worker.inbox()).toRealPath()));
        closed.removeIf(real::startsWith);
        results = new ResultFolder(
                real, file -> inputs.contains(file) || closed.stream().anyMatch(file::startsWith));
    }

    @Override
    public void process(Exchange exchange) throws IOException {
        Delivery delivery = Delivery.required(exchange);
        Conversion conversion = delivery.conversion();
        for (Map.Entry<Format, Path> result :
                Outputs.of(exchange).documents(conversion).entrySet()) {
            Path file = results.fileFor(conversion.name(), result.getKey());
            WholeFile.write(file, out -> Files.copy(result.getValue(), out));
        }
        if (!conversion.results().isEmpty()) {
            delivery.wentTo(folder.toString());
        }
    }
}
