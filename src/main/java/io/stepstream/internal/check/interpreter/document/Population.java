package io.stepstream.internal.check.interpreter.document;

import io.stepstream.internal.check.interpreter.value.AggregateValue;
import io.stepstream.internal.check.interpreter.value.Arithmetic;
import io.stepstream.internal.check.interpreter.value.BinaryValue;
import io.stepstream.internal.check.interpreter.value.DefinedValue;
import io.stepstream.internal.check.interpreter.value.EntityValue;
import io.stepstream.internal.check.interpreter.value.EnumerationItem;
import io.stepstream.internal.check.interpreter.value.MemberList;
import io.stepstream.internal.check.interpreter.value.RuntimeType;
import io.stepstream.internal.express.Expression.Logical;
import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.EnumerationType;
import io.stepstream.internal.schema.dictionary.Layout;
import io.stepstream.internal.schema.dictionary.Type;
import io.stepstream.internal.store.InstanceStore;
import io.stepstream.internal.store.instance.Instance;
import io.stepstream.internal.store.instance.PerTypeCache;
import io.stepstream.internal.store.instance.ValueCursor;
import io.stepstream.internal.store.instance.ValueKind;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Presents the document's instances (its population, in EXPRESS terms) as run-time values. Attributes are decoded on
 * demand and kept in a bounded cache.
 */
public final class Population {
    private static final int CACHED_ROWS = 1 << 14;
    private static final int MAX_CACHE_WEIGHT = 1 << 20;
    private static final Object UNREAD = new Object();

    private static final class Row {
        final int ordinal;
        final Instance instance;
        final @Nullable Object[] values;

        Row(int ordinal, Instance instance, int size) {
            this.ordinal = ordinal;
            this.instance = instance;
            this.values = new Object[size];
            Arrays.fill(values, UNREAD);
        }
    }

    private final InstanceStore store;
    private final Dictionary dictionary;
    private final Map<Layout, RuntimeType> typesByLayout = new HashMap<>();
    private final RuntimeType unknownType = new RuntimeType(0, null);
    private final PerTypeCache<RuntimeType> typesByInstanceType =
            new PerTypeCache<>(type -> runtimeTypeOf(type.layout()));
    private final @Nullable Row[] rows = new Row[CACHED_ROWS];
    private final ValueCursor cursor = new ValueCursor();
    private final Map<Entity, AggregateValue> extents = new HashMap<>();
    private final Map<RuntimeType, Ordinals> ordinalsByType = new HashMap<>();
    private int cacheWeight;

    private static final class Ordinals {
        int[] all = new int[4];
        int size;

        void add(int ordinal) {
            all = size < all.length ? all : Arrays.copyOf(all, size + size / 2);
            all[size++] = ordinal;
        }
    }

    public Population(InstanceStore store) {
        this.store = store;
        this.dictionary = store.types().dictionary();
    }

    public int size() {
        return store.size();
    }

    public RuntimeType runtimeTypeOf(@Nullable Layout layout) {
        return layout == null
                ? unknownType
                : typesByLayout.computeIfAbsent(layout, key -> new RuntimeType(typesByLayout.size() + 1, key));
    }

    RuntimeType runtimeTypeAt(int ordinal) {
        return typesByInstanceType.get(store.typeAt(ordinal));
    }

    public EntityValue.Stored at(int ordinal) {
        return new EntityValue.Stored(ordinal, runtimeTypeAt(ordinal));
    }

    public Instance instance(EntityValue.Stored stored) {
        return rowOf(stored).instance;
    }

    /** Returns the ordinals of the instances of an entity and its subtypes, in ascending order. */
    public int[] ordinalsOf(Entity entity) {
        if (ordinalsByType.isEmpty()) {
            for (int ordinal = 0; ordinal < size(); ordinal++) {
                ordinalsByType
                        .computeIfAbsent(runtimeTypeAt(ordinal), runtimeType -> new Ordinals())
                        .add(ordinal);
            }
        }
        return ordinalsByType.entrySet().stream()
                .filter(entry -> entry.getKey().isA(entity))
                .flatMapToInt(entry -> Arrays.stream(entry.getValue().all, 0, entry.getValue().size))
                .sorted()
                .toArray();
    }

    /**
     * Returns the entity's extent, which is the set of all its instances. The same object is returned until
     * {@link #clearExtents} is called.
     */
    public AggregateValue extent(Entity entity) {
        return extents.computeIfAbsent(entity, key -> {
            int[] ordinals = ordinalsOf(key);
            MemberList members = new MemberList(ordinals.length);
            for (int ordinal : ordinals) {
                members.add(at(ordinal));
            }
            return new AggregateValue(AggregateType.Kind.SET, members);
        });
    }

    public void clearExtents() {
        extents.clear();
    }

    /**
     * Returns whether the document has instances that the dictionary does not describe. The answer is valid only after
     * {@link #ordinalsOf} has been called.
     */
    public boolean hasUnknownInstances() {
        return ordinalsByType.containsKey(unknownType);
    }

    /** Returns the value that is stored in a slot, or null if it is unset. It never computes a derived attribute. */
    public @Nullable Object readExplicit(EntityValue instance, int slot) {
        if (instance instanceof EntityValue.Constructed built) {
            return built.values[slot];
        }
        Row row = rowOf((EntityValue.Stored) instance);
        if (row.values[slot] == UNREAD) {
            cursor.open(row.instance);
            for (int i = 0; i < slot; i++) {
                cursor.skip();
            }
            row.values[slot] = decode(instance.runtimeType().slots.get(slot).type());
        }
        return row.values[slot];
    }

    private Row rowOf(EntityValue.Stored stored) {
        Row row = rows[stored.ordinal() & (CACHED_ROWS - 1)];
        if (row == null || row.ordinal != stored.ordinal()) {
            if (cacheWeight > MAX_CACHE_WEIGHT) {
                Arrays.fill(rows, null);
                cacheWeight = 0;
            }
            row = new Row(
                    stored.ordinal(),
                    store.at(stored.ordinal()),
                    stored.runtimeType().slots.size());
            rows[stored.ordinal() & (CACHED_ROWS - 1)] = row;
            cacheWeight += cursor.open(row.instance).bytes().length / 16;
        }
        return row;
    }

    private @Nullable Object decode(@Nullable Type type) {
        Type base = type == null ? null : type.base();
        ValueKind kind = cursor.kind();
        if (kind == ValueKind.TYPED || kind == ValueKind.PARAMETERS) {
            return decode(dictionary.type(cursor.enterTyped()));
        }
        Object value;
        if (kind == ValueKind.AGGREGATE) {
            value = decodeAggregate(base instanceof AggregateType aggregate ? aggregate : null);
        } else {
            value = decodeSimple(kind, base);
            cursor.skip();
        }
        return DefinedValue.wrap(value, type);
    }

    private AggregateValue decodeAggregate(@Nullable AggregateType type) {
        int count = cursor.enterAggregate();
        MemberList members = new MemberList(count);
        for (int i = 0; i < count; i++) {
            members.add(decode(type == null ? null : type.member()));
        }
        if (type == null) {
            return new AggregateValue(AggregateType.Kind.LIST, members);
        }
        return AggregateValue.of(
                type,
                members,
                type.kind() == AggregateType.Kind.ARRAY ? type.lowerBound().orElse(1) : 1);
    }

    private @Nullable Object decodeSimple(ValueKind kind, @Nullable Type base) {
        return switch (kind) {
            case REFERENCE -> {
                int ordinal = store.ordinalOf(cursor.reference());
                yield ordinal < 0 ? null : at(ordinal);
            }
            case INTEGER -> Arithmetic.parseInteger(cursor.text());
            case REAL -> Arithmetic.finiteOrNull(Double.parseDouble(cursor.text()));
            case STRING -> cursor.text();
            case BINARY -> BinaryValue.ofHex(cursor.text());
            case ENUMERATION -> decodeEnumeration(cursor.cachedText(), base);
            default -> null;
        };
    }

    private static Object decodeEnumeration(String name, @Nullable Type base) {
        if (base instanceof EnumerationType enumeration) {
            return new EnumerationItem(name, enumeration);
        }
        return switch (name) {
            case "t" -> Logical.TRUE;
            case "f" -> Logical.FALSE;
            case "u" -> Logical.UNKNOWN;
            default -> new EnumerationItem(name, null);
        };
    }
}
