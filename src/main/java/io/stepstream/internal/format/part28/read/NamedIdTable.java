package io.stepstream.internal.format.part28.read;

import io.stepstream.internal.base.io.Spool;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/**
 * An off-heap hash table from XML ids to ordinals. The key is 160 bits of the id's SHA-256, so that an id of any length
 * takes the same space.
 */
final class NamedIdTable implements Closeable {
    private static final int KEY_BYTES = 20;
    private static final int SLOT_BYTES = KEY_BYTES + Integer.BYTES;

    private final MessageDigest digest;
    private final Path temporaryFolder;
    private long capacity = 1 << 10;
    private long size;
    private Spool table;

    NamedIdTable(Path temporaryFolder) throws IOException {
        try {
            this.digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
        this.temporaryFolder = temporaryFolder;
        this.table = Spool.ofZeros(temporaryFolder, capacity * SLOT_BYTES);
    }

    /** Returns the id's ordinal. A new id is stored with {@code ifNew}, which must be above 0. */
    int ordinalOf(String id, int ifNew) throws IOException {
        if (size > capacity / 2) {
            grow();
        }
        return putIfAbsent(ByteBuffer.wrap(digest.digest(id.getBytes(StandardCharsets.UTF_8))), ifNew);
    }

    private int putIfAbsent(ByteBuffer hash, int ifNew) {
        for (long slot = hash.getLong(0) & (capacity - 1); ; slot = (slot + 1) & (capacity - 1)) {
            long start = slot * SLOT_BYTES;
            int ordinal = table.getInt(start + KEY_BYTES);
            if (ordinal == 0) {
                for (int i = 0; i < KEY_BYTES; i += Integer.BYTES) {
                    table.putInt(start + i, hash.getInt(i));
                }
                table.putInt(start + KEY_BYTES, ifNew);
                size++;
                return ifNew;
            } else if (hasKey(start, hash)) {
                return ordinal;
            }
        }
    }

    private void grow() throws IOException {
        try (Spool old = table) {
            table = Spool.ofZeros(temporaryFolder, 2 * capacity * SLOT_BYTES);
            capacity *= 2;
            size = 0;
            ByteBuffer hash = ByteBuffer.allocate(KEY_BYTES);
            for (long start = 0; start < old.size(); start += SLOT_BYTES) {
                int ordinal = old.getInt(start + KEY_BYTES);
                if (ordinal != 0) {
                    for (int i = 0; i < KEY_BYTES; i += Integer.BYTES) {
                        hash.putInt(i, old.getInt(start + i));
                    }
                    putIfAbsent(hash, ordinal);
                }
            }
        }
    }

    private boolean hasKey(long start, ByteBuffer hash) {
        for (int i = 0; i < KEY_BYTES; i += Integer.BYTES) {
            if (table.getInt(start + i) != hash.getInt(i)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        table.close();
    }
}
