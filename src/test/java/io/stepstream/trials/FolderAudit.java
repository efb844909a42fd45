package io.stepstream.trials;

import io.stepstream.trials.Violation.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Compares the workers' folders with the events: each original is where its event says, and nothing else is left. */
final class FolderAudit {
    private FolderAudit() {}

    static List<Violation> check(List<WorkerProcess> workers, Map<String, Submission> originals) throws IOException {
        List<Violation> violations = new ArrayList<>();
        for (Map.Entry<String, Submission> original : originals.entrySet()) {
            Path file = Path.of(original.getKey());
            Submission submission = original.getValue();
            Path folder = workers.get(submission.inbox())
                    .inbox()
                    .resolve(submission.content().isRejected() ? ".failed" : ".done");
            if (!file.startsWith(folder)
                    || !Files.exists(file)
                    || !Arrays.equals(
                            Files.readAllBytes(file), submission.content().bytes())) {
                violations.add(
                        new Violation(Kind.MISPLACED, submission.name(), "expected it in " + folder + ", as " + file));
            }
        }
        for (WorkerProcess worker : workers) {
            List<Path> files = new ArrayList<>(worker.inboxFiles());
            files.addAll(worker.spooledFiles());
            files.addAll(WorkerProcess.filesIn(worker.inbox().resolve(".done")));
            files.addAll(WorkerProcess.filesIn(worker.inbox().resolve(".failed")));
            files.stream()
                    .filter(file -> !originals.containsKey(file.toString()))
                    .forEach(file ->
                            violations.add(new Violation(Kind.LEFT_OVER, file.toString(), "no event accounts for it")));
        }
        return violations;
    }
}
