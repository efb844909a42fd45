package io.stepstream.internal.pipeline.kafka.consumer;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** Joins the records of one partition into documents, on disk. The chunks of several documents may alternate. */
final class ChunkJoiner implements Closeable {
    /** The offsets of this many open documents fit the 4 KB that a broker allows for a commit's metadata. */
    static final int MOST_OPEN = 128;

    private final Path spool;
    private final PartitionProgress resumed;
    private final Map<Chunk.DocumentKey, PartialDocument> open = new LinkedHashMap<>();
    private long next;

    ChunkJoiner(Path spool, PartitionProgress resumed) {
        this.spool = spool;
        this.resumed = resumed;
    }

    /** Takes the partition's next record, and returns the document that it ends, if it ends one. */
    Optional<JoinedDocument> add(ConsumerRecord<byte[], byte[]> record) throws IOException {
        next = record.offset() + 1;
        Chunk chunk = Chunk.of(record);
        boolean alone = chunk.count() == 1;
        PartialDocument assembly = alone ? null : open.get(chunk.label());
        if (assembly == null || chunk.number() == 1) {
            if (record.offset() < resumed.next() && !resumed.open().contains(record.offset())) {
                return Optional.empty();
            }
            if (assembly != null) {
                // The sender has begun the same document again.
                open.remove(chunk.label());
                assembly.discard();
            }
            assembly = new PartialDocument(chunk, record, spool);
        }
        try {
            assembly.add(chunk, record);
        } catch (IOException e) {
            assembly.discard();
            throw e;
        }
        if (!assembly.hasEnded()) {
            open.put(chunk.label(), assembly);
            return Optional.empty();
        }
        open.remove(chunk.label(), assembly);
        return Optional.of(assembly.finish());
    }

    /** Gives up the oldest open document if there are too many, or else the oldest that is overdue. */
    Optional<JoinedDocument> abandon(Predicate<PartialDocument> overdue) {
        Optional<PartialDocument> abandoned = open.values().stream()
                .filter(assembly -> open.size() > MOST_OPEN || overdue.test(assembly))
                .findFirst();
        abandoned.ifPresent(open.values()::remove);
        return abandoned.map(PartialDocument::finish);
    }

    /** What to commit once every document that was handed out has been dealt with. */
    PartitionProgress bookmark() {
        return new PartitionProgress(
                Math.max(next, resumed.next()),
                open.values().stream().map(PartialDocument::firstOffset).toList());
    }

    /** What to commit while the document that was handed out last is still in hand. */
    PartitionProgress bookmarkBefore(JoinedDocument inHand, int deaths) {
        PartitionProgress after = bookmark();
        List<Long> starts = new ArrayList<>(after.open());
        starts.add(inHand.place().offset());
        return new PartitionProgress(after.next(), starts, deaths);
    }

    /** How many workers have died over the document that the latest record ended. */
    int deaths() {
        return next == resumed.next() ? resumed.deaths() : 0;
    }

    /** The offset after the latest record. */
    long next() {
        return next;
    }

    @Override
    public void close() throws IOException {
        for (PartialDocument assembly : open.values()) {
            assembly.discard();
        }
        open.clear();
    }
}
