package io.stepstream.internal.pipeline.kafka.consumer;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.jspecify.annotations.Nullable;

/**
 * How far a partition has been processed. One offset cannot express that, because the chunks of several documents may
 * be interleaved: when one is done, an earlier one may still be open. So the committed offset is that of the first
 * chunk of the oldest open document, and the commit's metadata says which records to skip from there.
 *
 * @param nextOffset the offset after the last record that was read
 * @param openOffsets the first offsets of the documents that were not finished by then
 * @param crashCount how many workers have crashed on the open document that ends just before {@code nextOffset}
 */
record PartitionProgress(long nextOffset, List<Long> openOffsets, int crashCount) {
    static final PartitionProgress START = new PartitionProgress(0, List.of());

    private static final String VERSION_PREFIX = "stepstream/1 ";
    private static final String CRASH_COUNT_PREFIX = " deaths=";
    private static final Pattern METADATA =
            Pattern.compile(VERSION_PREFIX + "([0-9]{1,18}(?: [0-9]{1,18})*+)(?:" + CRASH_COUNT_PREFIX + "([0-9]))?");

    PartitionProgress(long nextOffset, List<Long> openOffsets) {
        this(nextOffset, openOffsets, 0);
    }

    /** Parses a committed offset. Without our metadata, as when an operator has set the offset, nothing is skipped. */
    static PartitionProgress of(@Nullable OffsetAndMetadata committed) {
        if (committed == null) {
            return START;
        }
        Matcher parts = METADATA.matcher(committed.metadata());
        if (!parts.matches()) {
            return START;
        }
        List<Long> offsets =
                Arrays.stream(parts.group(1).split(" ")).map(Long::valueOf).toList();
        int crashCount = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2));
        PartitionProgress progress =
                new PartitionProgress(offsets.get(0), offsets.subList(1, offsets.size()), crashCount);
        return progress.resumeOffset() == committed.offset() ? progress : START;
    }

    OffsetAndMetadata toOffset() {
        String starts = openOffsets.stream().map(offset -> " " + offset).collect(Collectors.joining());
        String crashSuffix = crashCount == 0 ? "" : CRASH_COUNT_PREFIX + crashCount;
        return new OffsetAndMetadata(
                resumeOffset(), openOffsets.isEmpty() ? "" : VERSION_PREFIX + nextOffset + starts + crashSuffix);
    }

    private long resumeOffset() {
        return openOffsets.stream().min(Long::compare).orElse(nextOffset);
    }
}
