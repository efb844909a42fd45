package io.stepstream.internal.format.part21;

import io.stepstream.internal.base.concurrent.OrderedExecutor;
import io.stepstream.internal.base.concurrent.Parallelism;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the input into blocks, and parses the upcoming ones on other threads, on the assumption that each holds only
 * complete instances.
 *
 * <p>Only {@link Part21Reader} can confirm that assumption: it holds if the previous block ended between two instances.
 * If it does not, the reader discards the result and parses the block's bytes itself.
 */
final class ParallelParser implements Part21Input.BlockSource, Closeable {
    private record PrefetchedBlock(InputBlock block, BlockParser.@Nullable ParsedBlock parsed) {}

    private final InputStream stream;
    private final Parallelism parallelism;
    private final OrderedExecutor<PrefetchedBlock> tasks;
    private final Queue<BlockParser> idleParsers = new ConcurrentLinkedQueue<>();
    private @Nullable Supplier<BlockParser> parserFactory;
    private @Nullable PrefetchedBlock upcoming;
    private byte[] carryOver = {};
    private boolean afterCut;
    private boolean ended;

    ParallelParser(InputStream stream, Parallelism parallelism) {
        this.stream = stream;
        this.parallelism = parallelism;
        this.tasks = new OrderedExecutor<>(parallelism.cores());
    }

    /** Starts to parse blocks ahead of the reader, if more than one core may be used. */
    void parseAhead(Supplier<BlockParser> factory) {
        parserFactory = parallelism.cores() > 1 ? factory : null;
    }

    @Override
    public InputBlock next() throws IOException {
        InputBlock block = peek().block();
        upcoming = null;
        return block;
    }

    /**
     * Returns the instances of the block that {@link #next} will return. Returns null if that block was not parsed
     * ahead, holds anything but instances, or has a finding.
     */
    BlockParser.@Nullable ParsedBlock peekParsed() throws IOException {
        return peek().parsed();
    }

    @Override
    public void close() throws IOException {
        try (stream) {
            tasks.close();
        }
    }

    private PrefetchedBlock peek() throws IOException {
        if (upcoming == null) {
            Supplier<BlockParser> factory = parserFactory;
            while (factory != null && !ended && tasks.hasCapacity()) {
                InputBlock block = readBlock();
                tasks.submit(() -> new PrefetchedBlock(block, block.likelyComplete ? parse(block, factory) : null));
            }
            upcoming = tasks.isEmpty() ? new PrefetchedBlock(readBlock(), null) : tasks.take();
        }
        return upcoming;
    }

    private BlockParser.@Nullable ParsedBlock parse(InputBlock block, Supplier<BlockParser> factory)
            throws IOException {
        BlockParser parser = idleParsers.poll();
        parser = parser != null ? parser : factory.get();
        BlockParser.ParsedBlock parsed = parser.parse(block);
        if (parsed != null) {
            idleParsers.add(parser);
        }
        return parsed;
    }

    private InputBlock readBlock() throws IOException {
        if (ended) {
            return InputBlock.NONE;
        }
        int size = parallelism.blockSize();
        byte[] bytes = Arrays.copyOf(carryOver, size + 1);
        int filled = carryOver.length + stream.readNBytes(bytes, carryOver.length, size - carryOver.length);
        ended = filled < size;
        int cut = ended ? 0 : findLastCut(bytes, filled);
        int length = cut > 0 ? cut : filled;
        carryOver = Arrays.copyOfRange(bytes, length, filled);
        bytes[length] = 0;
        InputBlock block = new InputBlock(bytes, length, afterCut && cut > 0);
        afterCut = cut > 0;
        return block;
    }

    /** Returns the offset after the last line that ends in a semicolon, or 0 if there is none. */
    private static int findLastCut(byte[] bytes, int length) {
        for (int at = length - 1; at > 1; at--) {
            if (bytes[at] == '\n' && bytes[at - (bytes[at - 1] == '\r' ? 2 : 1)] == ';') {
                return at + 1;
            }
        }
        return 0;
    }
}
