package io.stepstream.kafka;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.jspecify.annotations.Nullable;

/**
 * How far a partition has been dealt with. One offset cannot say that, because the chunks of several documents may
 * alternate: when one is done, another may have begun before it. So the committed offset is the first chunk of the
 * oldest open document, and the commit's metadata says what to pass over from there.
 *
 * @param next the offset after the last record that was read
 * @param open the first offsets of the documents that were not finished by then
 */
record Bookmark(long next, List<Long> open) {
    static final Bookmark START = new Bookmark(0, List.of());

    private static final String MARK = "stepstream/1 ";

    /** An offset without our metadata, such as one that an operator has set, is taken as it is. */
    static Bookmark of(@Nullable OffsetAndMetadata committed) {
        if (committed == null || !committed.metadata().matches(MARK + "[0-9 ]+")) {
            return START;
        }
        List<Long> offsets = Arrays.stream(
                        committed.metadata().substring(MARK.length()).split(" "))
                .map(Long::valueOf)
                .toList();
        Bookmark bookmark = new Bookmark(offsets.get(0), offsets.subList(1, offsets.size()));
        return bookmark.resumeAt() == committed.offset() ? bookmark : START;
    }

    OffsetAndMetadata toOffset() {
        String starts = open.stream().map(offset -> " " + offset).collect(Collectors.joining());
        return new OffsetAndMetadata(resumeAt(), open.isEmpty() ? "" : MARK + next + starts);
    }

    private long resumeAt() {
        return open.stream().min(Long::compare).orElse(next);
    }
}
