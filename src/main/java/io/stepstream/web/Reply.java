package io.stepstream.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.LinkedHashMap;
import java.util.Map;

/** An answer. Its body is bytes, or a stream from the spool. */
final class Reply {
    static final ObjectMapper JSON = new ObjectMapper();

    final int status;
    final Object body;
    final Map<String, String> headers = new LinkedHashMap<>();

    Reply(int status, String type, Object body) {
        this.status = status;
        this.body = body;
        headers.put("Content-Type", type);
    }

    static Reply json(int status, JsonNode content) {
        try {
            return new Reply(status, "application/json", JSON.writeValueAsBytes(content));
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    Reply with(String header, String value) {
        headers.put(header, value);
        return this;
    }
}
