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

/** Writes a store with several writers at once, each into memory, and joins their bytes in order. */
public final class ParallelWriter {
    /** Long names can make a block's text any size. Past this many times the block's, it is not kept in memory. */
    private static final int MOST_GROWTH = 24;

    private ParallelWriter() {}

    public static void write(
            InstanceStore store,
            Header header,
            Parallelism division,
            Function<OutputStream, DocumentWriter> writers,
            OutputStream out)
            throws IOException {
        DocumentWriter writer = writers.apply(out);
        writer.begin(header);
        if (header.sections().size() > 1) {
            for (Iterator<Instance> instances = store.bySection(); instances.hasNext(); ) {
                writer.write(instances.next());
            }
        } else {
            int most = MOST_GROWTH * division.blockSize();
            ParallelScan.run(store, division, writer::write, () -> new BlockBuffer(writers, header, most, writer, out));
        }
        writer.end();
    }

    private static final class BlockBuffer extends OutputStream implements ParallelScan.Hand {
        private final DocumentWriter own;
        private final DocumentWriter main;
        private final OutputStream out;
        private final int most;
        private byte[] bytes = {};
        private int size;
        private boolean overflown;

        BlockBuffer(
                Function<OutputStream, DocumentWriter> writers,
                Header header,
                int most,
                DocumentWriter main,
                OutputStream out) {
            this.main = main;
            this.out = out;
            this.most = most;
            own = writers.apply(this);
            own.resume(header);
        }

        @Override
        public void prepare(Iterator<Instance> instances) throws IOException {
            size = 0;
            overflown = false;
            while (instances.hasNext() && !overflown) {
                own.write(instances.next());
            }
            own.drain();
        }

        @Override
        public boolean finish() throws IOException {
            if (!overflown) {
                main.drain();
                out.write(bytes, 0, size);
            }
            return !overflown;
        }

        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] more, int start, int length) {
            overflown |= length > most - size;
            if (overflown) {
                return;
            }
            if (length > bytes.length - size) {
                bytes = Arrays.copyOf(bytes, (int) Math.min(most, 2L * (size + length)));
            }
            System.arraycopy(more, start, bytes, size, length);
            size += length;
        }
    }
}
