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

/** The document's instances as values. What it has decoded it keeps for a while, in bounded memory. */
public final class Population {
    private static final int ROWS = 1 << 14;
    private static final int MOST_DECODED = 1 << 20;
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
    private final Map<Layout, RuntimeType> shapes = new HashMap<>();
    private final RuntimeType unknown = new RuntimeType(0, null);
    private final PerTypeCache<RuntimeType> shapesOfTypes = new PerTypeCache<>(type -> shapeOf(type.layout()));
    private final @Nullable Row[] rows = new Row[ROWS];
    private final ValueCursor cursor = new ValueCursor();
    private final Map<Entity, AggregateValue> extents = new HashMap<>();
    private final Map<RuntimeType, Ordinals> byShape = new HashMap<>();
    private int decoded;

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

    public RuntimeType shapeOf(@Nullable Layout layout) {
        return layout == null
                ? unknown
                : shapes.computeIfAbsent(layout, key -> new RuntimeType(shapes.size() + 1, key));
    }

    RuntimeType shapeAt(int ordinal) {
        return shapesOfTypes.get(store.typeAt(ordinal));
    }

    public EntityValue.Stored at(int ordinal) {
        return new EntityValue.Stored(ordinal, shapeAt(ordinal));
    }

    public Instance instance(EntityValue.Stored stored) {
        return rowOf(stored).instance;
    }

    /** The ordinals of the instances of an entity and its subtypes, in order. */
    public int[] ordinalsOf(Entity entity) {
        if (byShape.isEmpty()) {
            for (int ordinal = 0; ordinal < size(); ordinal++) {
                byShape.computeIfAbsent(shapeAt(ordinal), shape -> new Ordinals())
                        .add(ordinal);
            }
        }
        return byShape.entrySet().stream()
                .filter(entry -> entry.getKey().isA(entity))
                .flatMapToInt(entry -> Arrays.stream(entry.getValue().all, 0, entry.getValue().size))
                .sorted()
                .toArray();
    }

    /** The same object each time, until {@link #forgetExtents}. */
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

    public void forgetExtents() {
        extents.clear();
    }

    /** Whether the document has instances that the dictionary does not know. */
    public boolean hasUnknown() {
        return byShape.containsKey(unknown);
    }

    /** The value in a slot, as it is written. */
    public @Nullable Object explicit(EntityValue instance, int slot) {
        if (instance instanceof EntityValue.Built built) {
            return built.values[slot];
        }
        Row row = rowOf((EntityValue.Stored) instance);
        if (row.values[slot] == UNREAD) {
            cursor.open(row.instance);
            for (int i = 0; i < slot; i++) {
                cursor.skip();
            }
            row.values[slot] = decode(instance.shape().slots.get(slot).type());
        }
        return row.values[slot];
    }

    private Row rowOf(EntityValue.Stored stored) {
        Row row = rows[stored.ordinal() & (ROWS - 1)];
        if (row == null || row.ordinal != stored.ordinal()) {
            if (decoded > MOST_DECODED) {
                Arrays.fill(rows, null);
                decoded = 0;
            }
            row = new Row(
                    stored.ordinal(),
                    store.at(stored.ordinal()),
                    stored.shape().slots.size());
            rows[stored.ordinal() & (ROWS - 1)] = row;
            decoded += cursor.open(row.instance).bytes().length / 16;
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
            value = single(kind, base);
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

    private @Nullable Object single(ValueKind kind, @Nullable Type base) {
        return switch (kind) {
            case REFERENCE -> {
                int ordinal = store.ordinalOf(cursor.reference());
                yield ordinal < 0 ? null : at(ordinal);
            }
            case INTEGER -> Arithmetic.integer(cursor.text());
            case REAL -> Arithmetic.real(Double.parseDouble(cursor.text()));
            case STRING -> cursor.text();
            case BINARY -> BinaryValue.ofHex(cursor.text());
            case ENUMERATION -> item(cursor.word(), base);
            default -> null;
        };
    }

    private static Object item(String word, @Nullable Type base) {
        if (base instanceof EnumerationType enumeration) {
            return new EnumerationItem(word, enumeration);
        }
        return switch (word) {
            case "t" -> Logical.TRUE;
            case "f" -> Logical.FALSE;
            case "u" -> Logical.UNKNOWN;
            default -> new EnumerationItem(word, null);
        };
    }
}
