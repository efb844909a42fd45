package io.stepstream.internal.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.LinkedHashMap;
import java.util.Map;

/** An HTTP response. Its body is a byte array, or an InputStream of a file in the spool folder. */
final class Response {
    static final ObjectMapper JSON = new ObjectMapper();

    final int status;
    final Object body;
    final Map<String, String> headers = new LinkedHashMap<>();

    Response(int status, String type, Object body) {
        this.status = status;
        this.body = body;
        headers.put("Content-Type", type);
    }

    static Response json(int status, JsonNode content) {
        try {
            return new Response(status, "application/json", JSON.writeValueAsBytes(content));
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    Response with(String header, String value) {
        headers.put(header, value);
        return this;
    }
}
