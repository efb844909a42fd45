package io.stepstream.trials;

import io.stepstream.trials.Violation.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Holds the workers' folders against the events: each original is where its event says, and nothing else is left. */
final class FolderAudit {
    private FolderAudit() {}

    static List<Violation> check(List<WorkerProcess> stations, Map<String, Submission> originals) throws IOException {
        List<Violation> faults = new ArrayList<>();
        for (Map.Entry<String, Submission> original : originals.entrySet()) {
            Path file = Path.of(original.getKey());
            Submission parcel = original.getValue();
            Path folder = stations.get(parcel.inbox())
                    .inbox()
                    .resolve(parcel.content().isRejected() ? ".failed" : ".done");
            if (!file.startsWith(folder)
                    || !Files.exists(file)
                    || !Arrays.equals(Files.readAllBytes(file), parcel.content().bytes())) {
                faults.add(new Violation(Kind.MISPLACED, parcel.name(), "expected it in " + folder + ", as " + file));
            }
        }
        for (WorkerProcess station : stations) {
            List<Path> files = new ArrayList<>(station.waiting());
            files.addAll(station.spooled());
            files.addAll(WorkerProcess.filesIn(station.inbox().resolve(".done")));
            files.addAll(WorkerProcess.filesIn(station.inbox().resolve(".failed")));
            files.stream()
                    .filter(file -> !originals.containsKey(file.toString()))
                    .forEach(
                            file -> faults.add(new Violation(Kind.LEFT_OVER, file.toString(), "no event accounts for it")));
        }
        return faults;
    }
}
