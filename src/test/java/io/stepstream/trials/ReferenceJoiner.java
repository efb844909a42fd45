package io.stepstream.trials;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.stepstream.trials.CommittedReader.ConsumedRecord;
import java.io.ByteArrayOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;

/** Joins chunks as docs/topics.md describes them, with none of the product's code. */
final class ReferenceJoiner {
    record CompleteDocument(ConsumedRecord first, int chunks, long bytes, String sha256, List<String> markers) {}

    private ReferenceJoiner() {}

    /** Returns the complete documents among these records, and adds a violation for each incomplete one. */
    static List<CompleteDocument> join(List<ConsumedRecord> records, List<Violation> violations) {
        List<CompleteDocument> documents = new ArrayList<>();
        Map<String, List<ConsumedRecord>> open = new HashMap<>();
        for (ConsumedRecord record : records) {
            String chunk = record.headers().get("step.chunk");
            if (chunk == null) {
                continue;
            }
            String documentKey =
                    record.topic() + " " + record.id() + " " + record.headers().get("step.format");
            open.computeIfAbsent(documentKey, key -> new ArrayList<>()).add(record);
            if (chunk.matches("(\\d+)/\\1")) {
                List<ConsumedRecord> chunks = open.remove(documentKey);
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                chunks.forEach(part -> bytes.writeBytes(part.value()));
                String sha256 = sha256(bytes.toByteArray());
                if (areIntact(chunks, sha256)) {
                    List<String> markers = TrialDocument.MARKER
                            .matcher(bytes.toString(ISO_8859_1))
                            .results()
                            .map(MatchResult::group)
                            .toList();
                    documents.add(new CompleteDocument(chunks.get(0), chunks.size(), bytes.size(), sha256, markers));
                } else {
                    violations.add(new Violation(
                            Violation.Kind.PARTIAL, record.key(), documentKey + " has a gap or a wrong checksum"));
                }
            }
        }
        open.forEach((documentKey, chunks) -> violations.add(
                new Violation(Violation.Kind.PARTIAL, chunks.get(0).key(), documentKey + " has no last chunk")));
        return documents;
    }

    private static boolean areIntact(List<ConsumedRecord> chunks, String sha256) {
        for (int i = 0; i < chunks.size(); i++) {
            Map<String, String> headers = chunks.get(i).headers();
            if (!headers.get("step.chunk").equals((i + 1) + "/" + chunks.size())
                    || !sha256.equals(headers.get("step.sha256"))) {
                return false;
            }
        }
        return true;
    }

    static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError(e);
        }
    }
}
