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
    private final Parallelism division;
    private final OrderedExecutor<PrefetchedBlock> tasks;
    private final Queue<BlockParser> idle = new ConcurrentLinkedQueue<>();
    private @Nullable Supplier<BlockParser> parsers;
    private @Nullable PrefetchedBlock waiting;
    private byte[] rest = {};
    private boolean afterCut;
    private boolean ended;

    ParallelParser(InputStream stream, Parallelism division) {
        this.stream = stream;
        this.division = division;
        this.tasks = new OrderedExecutor<>(division.cores());
    }

    /** From here on, blocks are parsed ahead, if there is a core for that. */
    void parseAhead(Supplier<BlockParser> made) {
        parsers = division.cores() > 1 ? made : null;
    }

    @Override
    public InputBlock next() throws IOException {
        InputBlock block = peek().block();
        waiting = null;
        return block;
    }

    /** The instances of the block that {@link #next} will give, unless it holds anything else or has a finding. */
    BlockParser.@Nullable ParsedBlock parsed() throws IOException {
        return peek().parsed();
    }

    @Override
    public void close() throws IOException {
        try (stream) {
            tasks.close();
        }
    }

    private PrefetchedBlock peek() throws IOException {
        if (waiting == null) {
            Supplier<BlockParser> made = parsers;
            while (made != null && !ended && tasks.hasRoom()) {
                InputBlock block = read();
                tasks.add(() -> new PrefetchedBlock(block, block.promising ? parse(block, made) : null));
            }
            waiting = tasks.isEmpty() ? new PrefetchedBlock(read(), null) : tasks.take();
        }
        return waiting;
    }

    private BlockParser.@Nullable ParsedBlock parse(InputBlock block, Supplier<BlockParser> made) throws IOException {
        BlockParser parser = idle.poll();
        parser = parser != null ? parser : made.get();
        BlockParser.ParsedBlock parsed = parser.parse(block);
        if (parsed != null) {
            idle.add(parser);
        }
        return parsed;
    }

    private InputBlock read() throws IOException {
        if (ended) {
            return InputBlock.NONE;
        }
        int size = division.blockSize();
        byte[] bytes = Arrays.copyOf(rest, size + 1);
        int filled = rest.length + stream.readNBytes(bytes, rest.length, size - rest.length);
        ended = filled < size;
        int cut = ended ? 0 : lastCut(bytes, filled);
        int length = cut > 0 ? cut : filled;
        rest = Arrays.copyOfRange(bytes, length, filled);
        bytes[length] = 0;
        InputBlock block = new InputBlock(bytes, length, afterCut && cut > 0);
        afterCut = cut > 0;
        return block;
    }

    /** The place after the last line that ends in a semicolon, or 0. */
    private static int lastCut(byte[] bytes, int length) {
        for (int at = length - 1; at > 1; at--) {
            if (bytes[at] == '\n' && bytes[at - (bytes[at - 1] == '\r' ? 2 : 1)] == ';') {
                return at + 1;
            }
        }
        return 0;
    }
}
