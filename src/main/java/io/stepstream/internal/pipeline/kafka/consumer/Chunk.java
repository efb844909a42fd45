package io.stepstream.internal.pipeline.kafka.consumer;

import io.stepstream.internal.pipeline.kafka.StepHeaders;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/**
 * A record's position in its document, as its key and headers give it. A record without a {@code step.chunk} header is
 * chunk 1 of 1, and so is one in which that header is malformed.
 *
 * @param encoding the document's code page; empty if the record names none
 * @param headerError what is wrong with the headers; null if they are valid
 */
record Chunk(
        DocumentKey documentKey,
        long number,
        long count,
        String encoding,
        @Nullable String headerError) {
    private static final Pattern NUMBER_OF_COUNT = Pattern.compile("([0-9]{1,18})/([0-9]{1,18})");

    /** Identifies the document to which a chunk belongs. A part that the sender left out is empty. */
    record DocumentKey(String name, String id, String format, String sha256) {}

    static Chunk of(ConsumerRecord<byte[], byte[]> record) {
        String key = StepHeaders.decode(record.key());
        DocumentKey documentKey = new DocumentKey(
                key.isEmpty() ? StepHeaders.read(record, StepHeaders.NAME) : key,
                StepHeaders.read(record, StepHeaders.ID),
                StepHeaders.read(record, StepHeaders.FORMAT),
                StepHeaders.read(record, StepHeaders.SHA256).toLowerCase(Locale.ROOT));
        String encoding = StepHeaders.read(record, StepHeaders.ENCODING).strip();
        String header = StepHeaders.read(record, StepHeaders.CHUNK);
        if (header.isEmpty()) {
            return new Chunk(documentKey, 1, 1, encoding, null);
        }
        Matcher parts = NUMBER_OF_COUNT.matcher(header);
        long number = parts.matches() ? Long.parseLong(parts.group(1)) : 0;
        long count = parts.matches() ? Long.parseLong(parts.group(2)) : 0;
        if (number < 1 || number > count) {
            return new Chunk(
                    documentKey,
                    1,
                    1,
                    encoding,
                    "step.chunk is '" + header + "', but must be like 2/5 and count from 1");
        }
        boolean unchecked = count > 1 && documentKey.sha256().isEmpty();
        return new Chunk(
                documentKey,
                number,
                count,
                encoding,
                unchecked ? "chunk " + header + " has no step.sha256 header" : null);
    }
}
