package io.stepstream.internal.format;

import io.stepstream.internal.base.concurrent.Parallelism;
import io.stepstream.internal.store.InstanceStore;
import io.stepstream.internal.store.ParallelScan;
import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.Instance;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.Function;

/**
 * Writes a store's instances on several threads. Each thread writes a block of instances into memory, and the blocks
 * are then copied to the output in order.
 */
public final class ParallelWriter {
    /**
     * The maximum size of a block's output in memory, as a multiple of the block size. Long names can make the
     * output any size; a block that exceeds this is written by the main writer instead.
     */
    private static final int MAX_GROWTH_FACTOR = 24;

    private ParallelWriter() {}

    public static void write(
            InstanceStore store,
            Header header,
            Parallelism parallelism,
            Function<OutputStream, DocumentWriter> writerFactory,
            OutputStream out)
            throws IOException {
        DocumentWriter writer = writerFactory.apply(out);
        writer.begin(header);
        if (header.sections().size() > 1) {
            for (Iterator<Instance> instances = store.bySection(); instances.hasNext(); ) {
                writer.write(instances.next());
            }
        } else {
            int maxBytes = MAX_GROWTH_FACTOR * parallelism.blockSize();
            ParallelScan.run(
                    store,
                    parallelism,
                    writer::write,
                    () -> new BlockBuffer(writerFactory, header, maxBytes, writer, out));
        }
        writer.end();
    }

    /** Holds the output of one block until it is that block's turn to be written. */
    private static final class BlockBuffer extends OutputStream implements ParallelScan.BlockWorker {
        private final DocumentWriter blockWriter;
        private final DocumentWriter mainWriter;
        private final OutputStream out;
        private final int maxBytes;
        private byte[] bytes = {};
        private int size;
        private boolean overflowed;

        BlockBuffer(
                Function<OutputStream, DocumentWriter> writerFactory,
                Header header,
                int maxBytes,
                DocumentWriter mainWriter,
                OutputStream out) {
            this.mainWriter = mainWriter;
            this.out = out;
            this.maxBytes = maxBytes;
            blockWriter = writerFactory.apply(this);
            blockWriter.resume(header);
        }

        @Override
        public void prepare(Iterator<Instance> instances) throws IOException {
            size = 0;
            overflowed = false;
            while (instances.hasNext() && !overflowed) {
                blockWriter.write(instances.next());
            }
            blockWriter.drain();
        }

        @Override
        public boolean finish() throws IOException {
            if (!overflowed) {
                mainWriter.drain();
                out.write(bytes, 0, size);
            }
            return !overflowed;
        }

        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] source, int start, int length) {
            overflowed |= length > maxBytes - size;
            if (overflowed) {
                return;
            }
            if (length > bytes.length - size) {
                bytes = Arrays.copyOf(bytes, (int) Math.min(maxBytes, 2L * (size + length)));
            }
            System.arraycopy(source, start, bytes, size, length);
            size += length;
        }
    }
}
