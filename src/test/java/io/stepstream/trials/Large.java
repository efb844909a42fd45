package io.stepstream.trials;

import io.stepstream.cli.Main;
import io.stepstream.trials.CommittedReader.ConsumedRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.ConsumerGroupDescription;
import org.apache.kafka.common.config.ConfigResource;

/** Passes one large file through a worker by each way in, and compares what comes out with a direct conversion. */
final class Large {
    private static final String KAFKAS_OWN_RECORD_LIMIT = "1048588";
    private static final List<String> ENDINGS = List.of(".json", ".xml", ".stp");

    private final TrialCluster rig;
    private final Path folder;
    private final Set<String> memberships = new HashSet<>();
    private final List<String> faults = new ArrayList<>();

    private Large(TrialCluster rig, Path folder) {
        this.rig = rig;
        this.folder = folder;
    }

    /** FOLDER FILE. */
    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[0]);
        List<String> faults;
        try (TrialCluster rig = new TrialCluster(folder, 1, List.of())) {
            faults = new Large(rig, folder).run(Path.of(arguments[1]));
        }
        faults.forEach(System.out::println);
        System.out.println(faults.isEmpty() ? "PASSED" : "FAILED");
        System.exit(faults.isEmpty() ? 0 : 1);
    }

    private List<String> run(Path file) throws Exception {
        WorkerProcess station = rig.stations.get(0);
        start(station);
        String name = file.getFileName().toString();
        try (CommittedReader events = new CommittedReader(rig, "step.events")) {
            timed("send", () -> command("send", file.toString(), "--brokers", rig.address));
            timed("step.in to the event", () -> awaitEvent(events));
            Path hidden = Files.copy(file, station.inbox().resolve(".copy"));
            Files.move(hidden, station.inbox().resolve("inbox-" + name));
            timed("inbox to the event", () -> awaitEvent(events));
        }
        Path out = folder.resolve("out");
        timed("get, six results", () -> command("get", "--out", out.toString(), "--brokers", rig.address));
        for (String ending : ENDINGS) {
            Path direct = folder.resolve("direct" + ending);
            command("convert", file.toString(), "-o", direct.toString());
            for (Path result : List.of(out.resolve(name + ending), out.resolve("inbox-" + name + ending))) {
                require(Files.mismatch(direct, result) < 0, result + " differs from a direct conversion");
            }
        }
        require(memberships.size() == 1, "the group changed: " + memberships);
        // A transaction that is tried again, for whatever reason, is told of.
        require(
                station.process().said().lines().noneMatch(line -> line.contains("wait")),
                station.process().said());
        return faults;
    }

    private void start(WorkerProcess station) throws Exception {
        rig.broker.start();
        rig.await("the broker to start", rig.broker::isReady);
        var limit = new AlterConfigOp(
                new ConfigEntry("message.max.bytes", KAFKAS_OWN_RECORD_LIMIT), AlterConfigOp.OpType.SET);
        rig.admin
                .incrementalAlterConfigs(Map.of(new ConfigResource(ConfigResource.Type.BROKER, ""), List.of(limit)))
                .all()
                .get();
        station.process().start();
        rig.await("the worker to join", rig::isSettled);
    }

    private void awaitEvent(CommittedReader events) throws Exception {
        List<ConsumedRecord> seen = new ArrayList<>();
        boolean came = rig.comesTrue(Duration.ofMinutes(30), Duration.ZERO, () -> {
            ConsumerGroupDescription group = rig.group();
            memberships.add(group.groupState() + " " + group.members());
            return seen.addAll(events.poll());
        });
        require(came && !seen.get(0).headers().get("ce_type").endsWith(".rejected"), "it was not converted");
    }

    private void command(String... arguments) throws IOException {
        JavaProcess child = new JavaProcess(folder.resolve(arguments[0]), List.of(), Main.class, arguments);
        child.start();
        require(child.status() == 0, arguments[0] + " failed: " + child.said());
    }

    private void require(boolean holds, String fault) {
        if (!holds) {
            faults.add(fault);
        }
    }

    private interface Step {
        void take() throws Exception;
    }

    private static void timed(String what, Step step) throws Exception {
        long start = System.nanoTime();
        step.take();
        System.out.printf("%-22s %6.1f s%n", what, (System.nanoTime() - start) / 1e9);
    }
}
