package io.stepstream.trials;

import io.stepstream.Format;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeoutException;

/** Feeds two workers in waves, and in each wave kills one of them, or the broker. The seed picks whom and when. */
final class FaultTrial {
    private static final Duration IDLE = Duration.ofSeconds(4);
    private static final Duration GLANCE = Duration.ofMillis(2);
    private static final int MOST_TRIES = 90;

    /** After every so many kills, the worker stays dead until the other has been given its partitions. */
    private static final int LONG_ABSENCE = 10;

    record Plan(long seed, int documents, int workerKills, int brokerKills) {}

    private enum KillPoint {
        PUBLISHING,
        CONVERTING,
        COMMITTING
    }

    private final TrialCluster rig;
    private final DocumentFeeder feeder;
    private final Random random;
    private final SubmissionGenerator mix;
    private final List<Submission> fed = new ArrayList<>();
    private final long began = System.nanoTime();
    private int workerKills;
    private int inTransaction;
    private int withSpool;

    private FaultTrial(TrialCluster rig, DocumentFeeder feeder, long seed) {
        this.rig = rig;
        this.feeder = feeder;
        random = new Random(seed);
        mix = new SubmissionGenerator(seed, rig.stations.size());
    }

    /** FOLDER SEED DOCUMENTS WORKER-KILLS BROKER-KILLS. The status is 1 if there are faults. */
    public static void main(String[] arguments) throws Exception {
        Plan plan = new Plan(
                Long.parseLong(arguments[1]),
                Integer.parseInt(arguments[2]),
                Integer.parseInt(arguments[3]),
                Integer.parseInt(arguments[4]));
        List<Violation> faults = run(Path.of(arguments[0]), plan);
        faults.forEach(System.out::println);
        System.out.println(faults.isEmpty() ? "No faults." : "Faults: " + faults.size());
        System.exit(faults.isEmpty() ? 0 : 1);
    }

    static List<Violation> run(Path folder, Plan plan) throws Exception {
        try (TrialCluster rig = new TrialCluster(folder, 2, TrialCluster.QUICK_START);
                DocumentFeeder feeder = new DocumentFeeder(rig)) {
            rig.start();
            FaultTrial trial = new FaultTrial(rig, feeder, plan.seed());
            trial.play(plan);
            return trial.audit();
        }
    }

    private void play(Plan plan) throws Exception {
        List<Boolean> ofBroker = new ArrayList<>(Collections.nCopies(plan.workerKills(), false));
        ofBroker.addAll(Collections.nCopies(plan.brokerKills(), true));
        Collections.shuffle(ofBroker, random);
        for (int kill = 0; kill < ofBroker.size(); kill++) {
            WorkerProcess station = rig.stations.get(random.nextInt(rig.stations.size()));
            KillPoint moment = ofBroker.get(kill) ? KillPoint.PUBLISHING : KillPoint.values()[workerKills % 3];
            int delay = moment == KillPoint.CONVERTING ? 100 + random.nextInt(200) : random.nextInt(8);
            long before = station.process().progress();
            feedUpTo((int) ((long) plan.documents() * (kill + 1) / ofBroker.size()));
            keepBusyUntil(() -> station.process().progress() > before);
            WorkerProcess busy = moment == KillPoint.CONVERTING ? awaitConversion(kill) : awaitTransaction(station, moment);
            Thread.sleep(delay);
            if (ofBroker.get(kill)) {
                killBroker(busy);
            } else {
                killWorker(busy);
            }
        }
        feedUpTo(plan.documents());
        try {
            rig.drain(feeder);
        } catch (TimeoutException stuck) {
            // The audit names what did not come out.
            say(stuck.getMessage());
        }
    }

    private void feedUpTo(int count) throws Exception {
        while (fed.size() < count) {
            Submission parcel = mix.next();
            feeder.feed(parcel);
            fed.add(parcel);
        }
    }

    /** Where a wave is used up before the moment has come, it feeds more: no kill falls on an idle worker. */
    private void keepBusyUntil(Callable<Boolean> condition) throws Exception {
        for (int tries = 0; !rig.comesTrue(IDLE, GLANCE, condition); tries++) {
            if (tries == MOST_TRIES) {
                throw new TimeoutException("a worker has stopped working");
            }
            if (tries < 3 || tries % 10 == 0) {
                feedUpTo(fed.size() + 4);
            }
        }
    }

    /** Sends a document that takes a while, and returns the worker that has joined it. Its size gives it away. */
    private WorkerProcess awaitConversion(int kill) throws Exception {
        TrialDocument large = new TrialDocument(TrialDocument.Kind.GOOD, Format.P21, false, 60 + kill, 1_000_000 + kill);
        Submission parcel = new Submission("large-" + kill + ".stp", Submission.TOPIC, null, true, large);
        byte[] bytes = large.bytes();
        feeder.feed(parcel, bytes);
        fed.add(parcel);
        feeder.flush();
        List<WorkerProcess> holders = new ArrayList<>();
        keepBusyUntil(() -> {
            for (WorkerProcess station : rig.stations) {
                if (station.spooled().stream().anyMatch(file -> file.toFile().length() == bytes.length)) {
                    holders.add(station);
                }
            }
            return !holders.isEmpty();
        });
        return holders.get(0);
    }

    private WorkerProcess awaitTransaction(WorkerProcess station, KillPoint moment) throws Exception {
        keepBusyUntil(() -> rig.hasOpenTransaction(station));
        if (moment == KillPoint.COMMITTING) {
            keepBusyUntil(() -> !rig.hasOpenTransaction(station));
        }
        return station;
    }

    private void killWorker(WorkerProcess station) throws Exception {
        station.process().kill();
        count("worker " + rig.stations.indexOf(station), rig.hasOpenTransaction(station), station);
        if (++workerKills % LONG_ABSENCE == 0) {
            rig.await(
                    "the group to drop a dead worker",
                    () -> rig.group().members().size() < rig.stations.size());
            say("the group has dropped it");
            Thread.sleep(IDLE.toMillis());
        }
        station.process().start();
        rig.await("a worker to start again", station.process()::isReady);
    }

    private void killBroker(WorkerProcess watched) throws Exception {
        boolean open = rig.hasOpenTransaction(watched);
        rig.broker.kill();
        count("the broker", open, watched);
        rig.broker.start();
        rig.await("the broker to start again", rig.broker::isReady);
    }

    private void count(String victim, boolean open, WorkerProcess station) throws Exception {
        int files = station.spooled().size();
        inTransaction += open ? 1 : 0;
        withSpool += files > 0 ? 1 : 0;
        say("killed %s: %d documents fed, %d files in the spool, %s transaction open"
                .formatted(victim, fed.size(), files, open ? "a" : "no"));
    }

    private List<Violation> audit() throws Exception {
        try (CommittedReader reader = new CommittedReader(rig, "step.converted", "step.pmi", "step.events", "step.errors")) {
            TopicAudit audit = new TopicAudit(fed, reader.rest());
            List<Violation> faults = new ArrayList<>(audit.faults);
            faults.addAll(FolderAudit.check(rig.stations, audit.originals));
            say("%d documents, %d of them by step.in; %d from an inbox came again under the same id"
                    .formatted(fed.size(), fed.stream().filter(Submission::viaTopic).count(), audit.repeats));
            say("%d kills hit an open transaction, and %d a spool with files".formatted(inTransaction, withSpool));
            return faults;
        }
    }

    private void say(String line) {
        System.out.printf(
                "%4d s  %s%n", Duration.ofNanos(System.nanoTime() - began).toSeconds(), line);
    }
}
