package io.stepstream.internal.pipeline.publication;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.stepstream.Format;
import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Severity;
import io.stepstream.internal.pipeline.kafka.Topic;
import io.stepstream.internal.pipeline.kafka.producer.Transaction;
import io.stepstream.internal.routes.PublishedEvents;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EventSerializerTest {
    @Test
    void errorWithVeryManyFindingsFitsOneRecordAndKeepsTheReason() throws IOException {
        List<Finding> findings = new ArrayList<>();
        for (long line = 1; line <= 50_000; line++) {
            findings.add(new Finding(Severity.ERROR, Finding.Kind.STRUCTURE, "many", "ü".repeat(100), line, line, 1));
        }
        findings.add(new Finding(Severity.ERROR, Finding.Kind.SYNTAX, "fatal", "x".repeat(2_000_000), null, 50_001, 1));
        DocumentStatus status = new DocumentStatus(
                true,
                Format.P21,
                "s".repeat(2_000_000),
                null,
                50_000,
                50_001,
                0,
                findings,
                Map.of("many", 50_000L, "fatal", 1L),
                List.of(),
                List.of(),
                true,
                List.of());

        byte[] record = new EventSerializer("id", "a.stp", status, Map.of("path", "/a.stp"))
                .serializeError(Transaction.MAX_VALUE_BYTES);

        assertThat(record.length).isLessThanOrEqualTo(Transaction.MAX_VALUE_BYTES);
        JsonNode error = PublishedEvents.parseAndValidate(Topic.ERRORS, record);
        assertThat(error.at("/findings/0/code").asText()).isEqualTo("fatal");
        assertThat(error.get("findings").size()).isGreaterThan(1000);
        assertThat(error.get("findings").size() + error.get("findings_omitted").asInt())
                .isEqualTo(50_001);
    }
}
