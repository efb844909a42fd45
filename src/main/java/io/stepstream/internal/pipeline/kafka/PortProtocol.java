package io.stepstream.internal.pipeline.kafka;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import org.apache.kafka.common.protocol.ApiKeys;
import org.apache.kafka.common.protocol.Errors;

/**
 * The security protocol that a broker's port expects. A client with the wrong {@code security.protocol} gets no error:
 * it retries until its timeout, or reads a TLS alert as the length of a response and runs out of memory.
 */
enum PortProtocol {
    PLAINTEXT,
    SASL_PLAINTEXT,
    TLS,
    UNKNOWN;

    private static final int TIMEOUT_MILLIS = 3_000;
    private static final int TLS_ALERT = 0x1503;
    private static final int CORRELATION_ID = 1;

    /**
     * Detects the protocol by sending a SASL handshake without a mechanism. Each kind of port answers it differently.
     */
    static PortProtocol detect(Socket socket) {
        ByteBuffer request = ByteBuffer.allocate(16);
        request.putInt(request.capacity() - Integer.BYTES);
        request.putShort(ApiKeys.SASL_HANDSHAKE.id).putShort((short) 1).putInt(CORRELATION_ID);
        // The four bytes that are left are two empty strings: the client's id and the mechanism.
        try {
            socket.setSoTimeout(TIMEOUT_MILLIS);
            socket.getOutputStream().write(request.array());
            DataInputStream answer = new DataInputStream(socket.getInputStream());
            if (answer.readInt() >>> Short.SIZE == TLS_ALERT) {
                return TLS;
            }
            if (answer.readInt() != CORRELATION_ID) {
                return UNKNOWN;
            }
            boolean refused = answer.readShort() == Errors.UNSUPPORTED_SASL_MECHANISM.code();
            return refused && answer.readInt() > 0 ? SASL_PLAINTEXT : PLAINTEXT;
        } catch (IOException e) {
            return UNKNOWN;
        }
    }

    /** Returns false if a client with this {@code security.protocol} certainly cannot use the port. */
    boolean accepts(String protocol) {
        return switch (this) {
            case TLS -> protocol.endsWith("SSL");
            case SASL_PLAINTEXT -> protocol.equals(name());
            case PLAINTEXT -> !protocol.endsWith("SSL");
            case UNKNOWN -> true;
        };
    }

    String description() {
        return this == TLS ? "TLS (SSL or SASL_SSL)" : name();
    }
}
