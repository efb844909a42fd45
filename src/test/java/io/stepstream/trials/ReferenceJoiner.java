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
    record CompleteDocument(ConsumedRecord first, int chunks, long bytes, String sha256, List<String> marks) {}

    private ReferenceJoiner() {}

    /** The documents among these records. Chunks that make up none are added to the faults. */
    static List<CompleteDocument> join(List<ConsumedRecord> records, List<Violation> faults) {
        List<CompleteDocument> wholes = new ArrayList<>();
        Map<String, List<ConsumedRecord>> open = new HashMap<>();
        for (ConsumedRecord record : records) {
            String chunk = record.headers().get("step.chunk");
            if (chunk == null) {
                continue;
            }
            String document =
                    record.topic() + " " + record.id() + " " + record.headers().get("step.format");
            open.computeIfAbsent(document, key -> new ArrayList<>()).add(record);
            if (chunk.matches("(\\d+)/\\1")) {
                List<ConsumedRecord> chunks = open.remove(document);
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                chunks.forEach(part -> bytes.writeBytes(part.value()));
                String sha256 = sha256(bytes.toByteArray());
                if (areIntact(chunks, sha256)) {
                    List<String> marks = TrialDocument.MARK
                            .matcher(bytes.toString(ISO_8859_1))
                            .results()
                            .map(MatchResult::group)
                            .toList();
                    wholes.add(new CompleteDocument(chunks.get(0), chunks.size(), bytes.size(), sha256, marks));
                } else {
                    faults.add(
                            new Violation(Violation.Kind.PARTIAL, record.key(), document + " has a gap or a wrong checksum"));
                }
            }
        }
        open.forEach((document, chunks) ->
                faults.add(new Violation(Violation.Kind.PARTIAL, chunks.get(0).key(), document + " has no last chunk")));
        return wholes;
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
