package io.stepstream.internal.store.graph;

import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.store.InstanceStore;
import io.stepstream.internal.store.instance.Instance;
import io.stepstream.internal.store.instance.InstanceType;
import io.stepstream.internal.store.instance.PerTypeCache;
import io.stepstream.model.Value;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A store as instances that lead to each other, for the views, which know entities by name. For one thread. */
public final class InstanceGraph {
    private static final int DECODED = 1 << 11;
    private static final int MOST_DECODED_BYTES = 1 << 20;

    private record Decoded(int ordinal, List<Value> values) {}

    private final InstanceStore store;
    private final Dictionary dictionary;
    private final Map<InstanceType, Ordinals> byType = new HashMap<>();
    private final @Nullable Decoded[] decoded = new Decoded[DECODED];
    private int decodedBytes;

    /** The ordinals of one type's instances, as gaps of variable length: about a byte for each. */
    private static final class Ordinals {
        private byte[] gaps = new byte[16];
        private int size;
        private int last;

        void add(int ordinal) {
            gaps = size + 5 <= gaps.length ? gaps : Arrays.copyOf(gaps, gaps.length * 2);
            int gap = ordinal - last;
            for (; gap >= 0x80; gap >>>= 7) {
                gaps[size++] = (byte) (gap | 0x80);
            }
            gaps[size++] = (byte) gap;
            last = ordinal;
        }

        void addTo(IntStream.Builder all) {
            int ordinal = 0;
            for (int i = 0, shift = 0; i < size; i++) {
                ordinal += (gaps[i] & 0x7F) << shift;
                shift = gaps[i] < 0 ? shift + 7 : 0;
                if (shift == 0) {
                    all.add(ordinal);
                }
            }
        }
    }

    public InstanceGraph(InstanceStore store) {
        this.store = store;
        this.dictionary = store.types().dictionary();
        PerTypeCache<Ordinals> table = new PerTypeCache<>(type -> byType.computeIfAbsent(type, key -> new Ordinals()));
        for (int ordinal = 0; ordinal < store.size(); ordinal++) {
            table.get(store.typeAt(ordinal)).add(ordinal);
        }
    }

    /** The instances of an entity and its subtypes, whether they fit or not, in the order of the input. */
    public List<InstanceNode> all(String entity) {
        return all(type -> isA(type, entity));
    }

    /** The instances of the types that pass a test, in the order of the input. */
    public List<InstanceNode> all(Predicate<InstanceType> wanted) {
        IntStream.Builder ordinals = IntStream.builder();
        byType.forEach((type, ofType) -> {
            if (wanted.test(type)) {
                ofType.addTo(ordinals);
            }
        });
        return ordinals.build().sorted().mapToObj(this::at).toList();
    }

    /** Whether there is an instance of an entity or its subtypes. */
    public boolean has(String entity) {
        return byType.keySet().stream().anyMatch(type -> isA(type, entity));
    }

    public @Nullable InstanceNode get(long id) {
        int ordinal = store.ordinalOf(id);
        return ordinal < 0 ? null : at(ordinal);
    }

    /** Whether the dictionary has an entity. */
    public boolean knows(String entity) {
        return dictionary.entity(entity) != null;
    }

    /** An entity that the dictionary lacks is only itself. */
    public boolean isA(InstanceType type, String entity) {
        return type.isA(entity, dictionary);
    }

    /** Views hold on to many instances, so only the values that were read last stay decoded. */
    List<Value> valuesAt(int ordinal) {
        Decoded known = decoded[ordinal & (DECODED - 1)];
        if (known == null || known.ordinal() != ordinal) {
            Instance instance = store.at(ordinal);
            decodedBytes += instance.packed().length;
            if (decodedBytes > MOST_DECODED_BYTES) {
                Arrays.fill(decoded, null);
                decodedBytes = 0;
            }
            known = new Decoded(ordinal, instance.values());
            decoded[ordinal & (DECODED - 1)] = known;
        }
        return known.values();
    }

    InstanceNode at(int ordinal) {
        return new InstanceNode(this, ordinal);
    }

    InstanceStore store() {
        return store;
    }
}
