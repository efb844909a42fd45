package io.stepstream.camel;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** {@code step:inbox}: the files that appear in a folder, oldest first, each when it has stopped changing. */
final class InboxSource implements Source {
    private static final Comparator<InboxFile> BY_ARRIVAL =
            Comparator.comparing((InboxFile file) -> file.stamp().touched()).thenComparing(InboxFile::path);

    private record Finished(InboxFile file, Delivery delivery) {}

    private final Worker worker;
    private final Inbox inbox;
    private final InboxFile.Waits waits;
    private final Queue<InboxFile> due = new ArrayDeque<>();
    private Map<Path, InboxFile> known = Map.of();
    private boolean takesNewFiles = true;

    /** Kept so that a move that fails is tried again without publishing again. */
    private @Nullable Finished unmoved;

    InboxSource(Worker worker, Inbox inbox, InboxFile.Waits waits) {
        this.worker = worker;
        this.inbox = inbox;
        this.waits = waits;
    }

    Path folder() {
        return inbox.root();
    }

    @Override
    public State advance(Route route) throws IOException {
        moveFinished();
        if (due.isEmpty()) {
            look();
        }
        InboxFile file = due.poll();
        if (file == null) {
            return known.isEmpty() && !takesNewFiles ? State.DRAINED : State.IDLE;
        }
        if (file.isUnchanged()) {
            deliver(file, route);
            moveFinished();
        }
        return State.BUSY;
    }

    private void look() throws IOException {
        Map<Path, InboxFile> present = new HashMap<>();
        for (Path path : inbox.files()) {
            InboxFile before = known.get(path);
            Optional<FileStamp> stamp = FileStamp.of(path);
            if (stamp.isPresent() && (before != null || takesNewFiles)) {
                boolean same = before != null && before.stamp().equals(stamp.get());
                present.put(path, same ? before : new InboxFile(inbox, path, stamp.get(), waits));
            }
        }
        known = present;
        takesNewFiles = !worker.settings().once();
        known.values().stream().filter(InboxFile::isDue).sorted(BY_ARRIVAL).forEach(due::add);
    }

    private void deliver(InboxFile file, Route route) throws IOException {
        worker.connect();
        try (Delivery delivery = new Delivery(file.id(), inbox.nameOf(file.path()), file)) {
            if (delivery.isDone(route.run(exchange -> delivery.board(exchange, file.path())))) {
                unmoved = new Finished(file, delivery);
            }
        }
    }

    private void moveFinished() throws IOException {
        if (unmoved != null) {
            Delivery delivery = unmoved.delivery();
            Optional<Path> moved = unmoved.file().moveOn(delivery.isRejected());
            unmoved = null;
            if (delivery.isRejected()) {
                moved.ifPresent(path -> delivery.wentTo(path.toString()));
            }
            worker.listener().finished(delivery.outcome());
        }
    }
}
