package io.stepstream.trials;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stepstream.trials.CommittedReader.ConsumedRecord;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Times one file from its rename into the inbox of a new, idle worker to the event of its committed JSON. */
final class InboxLatency {
    private InboxLatency() {}

    /** Takes FOLDER FILE EXPECTED-JSON, and prints the seconds. */
    public static void main(String[] arguments) throws Exception {
        try (TrialCluster cluster =
                new TrialCluster(Path.of(arguments[0]), 1, List.of(), "--to", "json", "--check", "structure")) {
            cluster.start();
            Path inbox = cluster.workers.get(0).inbox();
            Path hidden = Files.copy(Path.of(arguments[1]), inbox.resolve(".copy"));
            String expected = sha256(Path.of(arguments[2]));
            List<ConsumedRecord> seen = new ArrayList<>();
            try (CommittedReader events = new CommittedReader(cluster, "step.events")) {
                cluster.await("the worker to join", cluster::isGroupStable);
                long start = System.nanoTime();
                Files.move(hidden, inbox.resolve("large.stp"));
                cluster.pollUntil(Duration.ofMinutes(10), Duration.ZERO, () -> seen.addAll(events.poll()));
                System.out.println((System.nanoTime() - start) / 1e9);
            }
            if (seen.isEmpty() || !new String(seen.get(0).value(), UTF_8).contains(expected)) {
                throw new IllegalStateException("the committed JSON is not that of convert");
            }
        }
    }

    private static String sha256(Path file) throws Exception {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
