package io.stepstream.trials;

import io.stepstream.Format;
import io.stepstream.trials.CommittedReader.ConsumedRecord;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;

/** Measures one worker's rate and latency from each source, up to the event that a reader of committed records sees. */
final class Speed {
    private static final List<String> RESULTS = List.of("step.converted", "step.pmi", "step.events", "step.errors");
    private static final int COPIES_IN_A_MEGABYTE = 42;
    private static final int MIN_DOCUMENTS = 20;

    private final TrialCluster cluster;
    private final DocumentFeeder feeder;
    private final CommittedReader events;
    private int nameCount;

    private Speed(TrialCluster cluster, DocumentFeeder feeder, CommittedReader events) {
        this.cluster = cluster;
        this.feeder = feeder;
        this.events = events;
    }

    /** Takes FOLDER MEGABYTES [FILE...], where MEGABYTES is the input of one burst. */
    public static void main(String[] arguments) throws Exception {
        long burst = Long.parseLong(arguments[1]) * 1_000_000;
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (String file : Arrays.asList(arguments).subList(2, arguments.length)) {
            files.put(file, Files.readAllBytes(Path.of(file)));
        }
        if (files.isEmpty()) {
            files.put("the bracket", Files.readAllBytes(TrialDocument.BRACKET));
            files.put(
                    COPIES_IN_A_MEGABYTE + " brackets",
                    new TrialDocument(TrialDocument.Kind.GOOD, Format.P21, false, COPIES_IN_A_MEGABYTE, 1).bytes());
        }
        try (TrialCluster cluster = new TrialCluster(Path.of(arguments[0]), 1, List.of());
                DocumentFeeder feeder = new DocumentFeeder(cluster)) {
            cluster.start();
            try (CommittedReader events = new CommittedReader(cluster, "step.events")) {
                Speed speed = new Speed(cluster, feeder, events);
                System.out.println(
                        "way in   KB in  burst  documents/s  median ms  p95 ms  stored in  stored out  file");
                for (Map.Entry<String, byte[]> file : files.entrySet()) {
                    int count = (int) Math.max(MIN_DOCUMENTS, burst / Math.max(1, file.getValue().length));
                    speed.timeBurst(Submission.TOPIC, file.getValue(), count);
                    speed.measure(Submission.TOPIC, file.getKey(), file.getValue(), count);
                    speed.measure(0, file.getKey(), file.getValue(), count);
                }
            }
        }
    }

    private void measure(int inbox, String label, byte[] bytes, int count) throws Exception {
        double input = (double) bytes.length * count;
        long in = storedBytes(List.of("step.in"));
        long out = storedBytes(RESULTS);
        double rate = count / timeBurst(inbox, bytes, count);
        double storedIn = (storedBytes(List.of("step.in")) - in) / input;
        double storedOut = (storedBytes(RESULTS) - out) / input;

        double[] latencies = new double[Math.max(MIN_DOCUMENTS, count / 20)];
        for (int i = 0; i < latencies.length; i++) {
            // Without a varying pause, each document would arrive at the same point between two scans of the inbox.
            Thread.sleep(i * 97L % 250);
            latencies[i] = 1000 * timeBurst(inbox, bytes, 1);
        }
        Arrays.sort(latencies);
        System.out.printf(
                "%-7s  %5d  %5d  %11.1f  %9.0f  %6.0f  %9.2f  %10.2f  %s%n",
                inbox == Submission.TOPIC ? "step.in" : "inbox",
                bytes.length / 1000,
                count,
                rate,
                percentile(latencies, 50),
                percentile(latencies, 95),
                storedIn,
                storedOut,
                label);
    }

    /** Returns the percentile by the nearest-rank method. */
    private static double percentile(double[] sorted, int percent) {
        return sorted[(sorted.length * percent + 99) / 100 - 1];
    }

    /** Returns the seconds from submitting the first document to seeing the last one's event. */
    private double timeBurst(int inbox, byte[] bytes, int count) throws Exception {
        long start = System.nanoTime();
        for (int i = 0; i < count; i++) {
            feeder.feed(new Submission("part-" + nameCount++ + ".stp", inbox, null, false, null), bytes);
        }
        feeder.flush();
        long progress = System.nanoTime();
        for (int seen = 0; seen < count; ) {
            for (ConsumedRecord event : events.poll()) {
                if (event.headers().get("ce_type").endsWith(".rejected")) {
                    throw new IllegalArgumentException("a file that is rejected says nothing about speed");
                }
                seen++;
                progress = System.nanoTime();
            }
            if (System.nanoTime() - progress > Duration.ofMinutes(5).toNanos()) {
                throw new TimeoutException("no event for 5 minutes");
            }
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private long storedBytes(List<String> topics) throws Exception {
        int node =
                cluster.admin.describeCluster().nodes().get().iterator().next().id();
        return cluster.admin.describeLogDirs(List.of(node)).allDescriptions().get().get(node).values().stream()
                .flatMap(folder -> folder.replicaInfos().entrySet().stream())
                .filter(replica -> topics.contains(replica.getKey().topic()))
                .mapToLong(replica -> replica.getValue().size())
                .sum();
    }
}
