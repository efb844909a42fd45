package io.stepstream.internal.pipeline.inbox;

import io.stepstream.Format;
import io.stepstream.internal.base.io.FileStamp;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.pipeline.source.OriginalFile;
import io.stepstream.internal.pipeline.worker.Delivery;
import io.stepstream.internal.pipeline.worker.DocumentSource;
import io.stepstream.internal.pipeline.worker.Origin;
import io.stepstream.internal.pipeline.worker.Worker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** {@code step:inbox}: the files that appear in a folder, oldest first, each when it is whole. */
public final class InboxSource implements DocumentSource {
    private static final Logger LOG = LoggerFactory.getLogger(InboxSource.class);
    private static final Comparator<InboxFile> BY_ARRIVAL =
            Comparator.comparing((InboxFile file) -> file.stamp().touched()).thenComparing(InboxFile::path);

    /** The pause after a look, in multiples of the time that it took. It keeps a large inbox from taking a core. */
    private static final int REST = 4;

    private final Worker worker;
    private final Inbox inbox;
    private final InboxFile.Delays waits;
    private final InboxLock lock;
    private final MovedFileWatcher stragglers;
    private final RenameTracker renames = new RenameTracker();
    private final Queue<InboxFile> due = new ArrayDeque<>();

    /** Kept so that a move that fails is tried again without publishing again. */
    private final Map<Path, Attempt> unmoved = new LinkedHashMap<>();

    private @Nullable IOException moveFault;
    private Map<Path, InboxFile> known = Map.of();
    private boolean firstLook = true;
    private long nextLook = System.nanoTime();

    public InboxSource(Worker worker, Inbox inbox, InboxFile.Delays waits) throws IOException {
        this.worker = worker;
        this.inbox = inbox;
        this.waits = waits;
        lock = new InboxLock(inbox.root());
        stragglers = new MovedFileWatcher(worker.data().root(), inbox.root());
    }

    public Path folder() {
        return inbox.root();
    }

    @Override
    public State advance(Route route) throws IOException {
        lock.hold();
        if (due.isEmpty() && System.nanoTime() - nextLook >= 0) {
            look();
        }
        InboxFile file = due.poll();
        if (file != null) {
            if (file.isUnchanged()) {
                deliver(file, route);
            }
            return State.BUSY;
        }
        if (!worker.settings().once() || !unmoved.keySet().containsAll(known.keySet())) {
            return State.IDLE;
        }
        if (moveFault != null) {
            throw moveFault;
        }
        return State.DRAINED;
    }

    private void look() throws IOException {
        long start = System.nanoTime();
        List.copyOf(unmoved.values()).forEach(this::move);
        stragglers.recall();
        renames.catchUp();
        Map<Path, InboxFile> present = new HashMap<>();
        for (Path path : inbox.files(renames::watch)) {
            InboxFile before = known.get(path);
            if (before != null || firstLook || !worker.settings().once()) {
                FileStamp.of(path).ifPresent(stamp -> present.put(path, state(path, stamp, before)));
            }
        }
        known = present;
        firstLook = false;
        renames.keepOnly(known.keySet());
        known.values().stream()
                .filter(file -> !unmoved.containsKey(file.path()) && file.isDue(renames.brought(file)))
                .sorted(BY_ARRIVAL)
                .forEach(due::add);
        long end = System.nanoTime();
        nextLook = end + REST * (end - start);
    }

    /** A file server's clock may be wrong, so it is believed only about the time before the start. */
    private InboxFile state(Path path, FileStamp stamp, @Nullable InboxFile before) {
        if (before != null && before.stamp().equals(stamp)) {
            return before;
        }
        Instant now = Instant.now();
        Instant since = firstLook && stamp.touched().isBefore(now) ? stamp.touched() : now;
        return new InboxFile(inbox, path, stamp, since, waits);
    }

    private void deliver(InboxFile file, Route route) throws IOException {
        worker.connect();
        stragglers.forget(file.path());
        Attempt attempt = new Attempt(file);
        // Camel's other components open a file by its name as a string, so such a file goes under a second name.
        Path body = OriginalFile.survivesAsString(file.path())
                ? file.path()
                : Files.createSymbolicLink(
                        worker.data().spool().resolve(UUID.randomUUID().toString()), file.path());
        try (Delivery delivery = attempt.delivery) {
            if (!delivery.isDone(route.run(delivery, body))) {
                return;
            }
            unmoved.put(file.path(), attempt);
        } finally {
            if (!body.equals(file.path())) {
                Files.deleteIfExists(body);
            }
        }
        move(attempt);
    }

    /** A file that cannot move, as from a folder of another user's, does not hold up the others. */
    private void move(Attempt attempt) {
        Path path = attempt.file.path();
        Delivery delivery = attempt.delivery;
        Optional<Path> moved;
        try {
            moved = attempt.file.moveOn(delivery.isRejected());
        } catch (IOException e) {
            if (moveFault == null) {
                LOG.warn("Cannot move {} out of the inbox", path, e);
                worker.listener()
                        .notice(delivery.name() + " is done, but cannot leave the inbox: " + Messages.cause(e)
                                + "; the move is tried again");
            }
            moveFault = e;
            return;
        }
        unmoved.remove(path);
        if (unmoved.isEmpty()) {
            moveFault = null;
        }
        if (moved.isPresent() && attempt.doubtful) {
            stragglers.watch(path, moved.get());
        }
        if (moved.isPresent() && delivery.isRejected()) {
            delivery.wentTo(Inbox.spell(moved.get()));
        }
        worker.finished(delivery);
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            renames.close();
        }
    }

    /** One pass of a file through the route. */
    private final class Attempt implements Origin {
        private final InboxFile file;
        private final Delivery delivery;

        /** Whether what was read may be only the start of the file. */
        private boolean doubtful;

        Attempt(InboxFile file) {
            this.file = file;
            delivery = new Delivery(file.id(), inbox.nameOf(file.path()), this);
        }

        @Override
        public boolean isFinal(boolean rejected) throws IOException {
            if (!file.isUnchanged()) {
                return false;
            }
            // Every format but JSON Lines has an end mark, without which it is rejected.
            doubtful = rejected || delivery.conversion().verdict().format() == Format.JSONL || file.hasGap();
            if (doubtful && !file.isOverdue() && !renames.brought(file)) {
                file.putOff();
                return false;
            }
            return file.isUnchanged();
        }

        @Override
        public Map<String, Object> location(boolean rejected) {
            return Map.of("path", Inbox.spell(file.destination(rejected)));
        }
    }
}
