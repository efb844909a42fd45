package io.stepstream.internal.pipeline.publication;

import io.stepstream.Document;
import io.stepstream.PmiFormat;
import io.stepstream.internal.pipeline.kafka.Topic;
import io.stepstream.pmi.Pmi;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** {@code step.pmi}: the document's PMI (dimensions, tolerances and datums) as JSON, if it has any. */
public final class PmiPublication implements Publication {
    public static final Topic TOPIC = Topic.chunked("pmi");

    @Override
    public Topic topic() {
        return TOPIC;
    }

    @Override
    public Optional<Payload> spool(Document document, OutputOptions options, ResultFiles files) throws IOException {
        Pmi pmi = document.pmi();
        if (pmi.isEmpty()) {
            return Optional.empty();
        }
        Path file = files.write(out -> PmiFormat.JSON.write(pmi, out));
        return Optional.of(Payload.ofFile(TOPIC, PmiFormat.JSON.toString(), file));
    }
}
