package io.stepstream.internal.store;

import io.stepstream.internal.base.io.Spool;
import io.stepstream.internal.store.instance.Instance;
import io.stepstream.internal.store.instance.InstanceType;
import io.stepstream.internal.store.instance.InstanceTypes;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.NoSuchElementException;

/**
 * An append-only sequence of instances in a spool. Each entry is a head of six varints (the instance's number, type,
 * section, line and column, and the length of its values), followed by the packed values.
 */
final class InstanceLog implements Closeable {
    private static final int MAX_HEAD_BYTES = 6 * 10;
    private static final int SCAN_BLOCK_BYTES = 1 << 16;
    private static final int LOOKUP_BLOCK_BYTES = 160;

    private final Spool spool;
    private final byte[] head = new byte[MAX_HEAD_BYTES];

    InstanceLog(Path temporaryFolder) {
        this.spool = new Spool(temporaryFolder);
    }

    /** Adds an instance, and returns its offset. */
    long append(Instance instance) throws IOException {
        long offset = spool.size();
        byte[] packed = instance.packed();
        int size = putVarint(0, instance.id());
        size = putVarint(size, instance.type().index());
        size = putVarint(size, instance.section());
        size = putVarint(size, instance.position().line());
        size = putVarint(size, instance.position().column());
        size = putVarint(size, packed.length);
        spool.append(head, 0, size);
        spool.append(packed, 0, packed.length);
        return offset;
    }

    void seal() throws IOException {
        spool.seal();
    }

    Instance at(long offset, InstanceTypes types) {
        return new Scan(offset, spool.size(), types, false).next();
    }

    Iterator<Instance> between(long start, long end, InstanceTypes types) {
        return new Scan(start, end, types, true);
    }

    long size() {
        return spool.size();
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }

    private int putVarint(int start, long number) {
        int at = start;
        long rest = number;
        for (; rest >= 0x80; rest >>>= 7) {
            head[at++] = (byte) (rest | 0x80);
        }
        head[at] = (byte) rest;
        return at + 1;
    }

    private final class Scan implements Iterator<Instance> {
        private final InstanceTypes types;
        private final boolean sequential;
        private final byte[] block;
        private final long limit;
        private long blockOffset;
        private int at;
        private int end;

        Scan(long offset, long limit, InstanceTypes types, boolean sequential) {
            this.limit = limit;
            this.blockOffset = offset;
            this.types = types;
            this.sequential = sequential;
            this.block = new byte[(int) Math.min(limit - offset, sequential ? SCAN_BLOCK_BYTES : LOOKUP_BLOCK_BYTES)];
        }

        @Override
        public boolean hasNext() {
            return blockOffset + at < limit;
        }

        @Override
        public Instance next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            if (end - at < MAX_HEAD_BYTES) {
                blockOffset += at;
                at = 0;
                end = (int) Math.min(block.length, limit - blockOffset);
                fetch(blockOffset, block, 0, end);
            }
            long id = readVarint();
            InstanceType type = types.get((int) readVarint());
            int section = (int) readVarint();
            long line = readVarint();
            long column = readVarint();
            byte[] packed = new byte[(int) readVarint()];
            int here = Math.min(packed.length, end - at);
            System.arraycopy(block, at, packed, 0, here);
            if (here < packed.length) {
                fetch(blockOffset + end, packed, here, packed.length - here);
            }
            at += packed.length;
            return new Instance(id, type, packed, section, line, column);
        }

        private long readVarint() {
            long number = 0;
            for (int shift = 0; ; shift += 7) {
                byte next = block[at++];
                number |= (long) (next & 0x7F) << shift;
                if (next >= 0) {
                    return number;
                }
            }
        }

        private void fetch(long offset, byte[] into, int start, int length) {
            if (!sequential) {
                spool.get(offset, into, start, length);
                return;
            }
            try {
                spool.read(offset, into, start, length);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
