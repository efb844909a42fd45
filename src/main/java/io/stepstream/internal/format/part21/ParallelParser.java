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
 * Cuts the input into blocks, and has other cores parse the coming ones, on the guess that each holds whole instances.
 * Only the reader can tell whether a guess was right: it is if the block before has left it between two instances.
 * Where it was not, the reader takes the block's bytes instead.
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

    /** From here on, blocks are parsed ahead, if there is a core for that. */
    void parseAhead(Supplier<BlockParser> factory) {
        parserFactory = parallelism.cores() > 1 ? factory : null;
    }

    @Override
    public InputBlock next() throws IOException {
        InputBlock block = peek().block();
        upcoming = null;
        return block;
    }

    /** The instances of the block that {@link #next} will give, unless it holds anything else or has a finding. */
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
            while (factory != null && !ended && tasks.hasRoom()) {
                InputBlock block = readBlock();
                tasks.add(() -> new PrefetchedBlock(block, block.likelyComplete ? parse(block, factory) : null));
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

    /** The place after the last line that ends in a semicolon, or 0. */
    private static int findLastCut(byte[] bytes, int length) {
        for (int at = length - 1; at > 1; at--) {
            if (bytes[at] == '\n' && bytes[at - (bytes[at - 1] == '\r' ? 2 : 1)] == ';') {
                return at + 1;
            }
        }
        return 0;
    }
}
