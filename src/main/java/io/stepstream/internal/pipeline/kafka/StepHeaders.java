package io.stepstream.internal.pipeline.kafka;

import io.stepstream.internal.base.io.Sha256;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/** The names of the Kafka headers on a document's records. Their values are UTF-8 text. */
public final class StepHeaders {
    public static final String ID = "step.id";
    public static final String NAME = "step.name";
    public static final String ENCODING = "step.encoding";
    public static final String FORMAT = "step.format";
    public static final String INSTANCE = "step.instance";
    public static final String CHUNK = "step.chunk";
    public static final String SHA256 = "step.sha256";

    /** A document's name is repeated in each of its records, so it must leave room for the chunk. */
    private static final int MAX_TEXT_LENGTH = 1024;

    private StepHeaders() {}

    /** Returns a header's text, or an empty string if the record lacks the header. */
    public static String read(ConsumerRecord<byte[], byte[]> record, String name) {
        Header header = record.headers().lastHeader(name);
        return decode(header == null ? null : header.value());
    }

    /**
     * Decodes a key or header from any producer. Invalid UTF-8 is read as Latin-1, so that different keys stay
     * different.
     */
    public static String decode(byte @Nullable [] bytes) {
        if (bytes == null) {
            return "";
        }
        String text;
        try {
            text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            text = new String(bytes, StandardCharsets.ISO_8859_1);
        }
        return Sha256.abbreviate(text, MAX_TEXT_LENGTH);
    }
}
