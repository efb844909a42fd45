package io.stepstream.fuzz;

import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.DefinedType;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.EnumerationType;
import io.stepstream.internal.schema.dictionary.Layout;
import io.stepstream.internal.schema.dictionary.SelectType;
import io.stepstream.internal.schema.dictionary.SimpleType;
import io.stepstream.internal.schema.dictionary.Slot;
import io.stepstream.internal.schema.dictionary.Type;
import io.stepstream.internal.store.instance.ValueSyntax;
import io.stepstream.model.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Random instances of a dictionary's entities: the values that they have, and their text in Part 21. */
public final class RandomPopulation {
    private static final int INSTANCE_COUNT = 25;
    private static final int MAX_DEPTH = 4;

    final List<List<Value>> values = new ArrayList<>();
    public final List<String> lines = new ArrayList<>();

    private final Dictionary dictionary;
    private final Random random;
    private final double errorRate;

    /**
     * Generates the instances. A reference may point to any of them.
     *
     * @param errorRate the share of values and records that ignore the schema
     */
    public RandomPopulation(Dictionary dictionary, Random random, double errorRate) {
        this.dictionary = dictionary;
        this.random = random;
        this.errorRate = errorRate;
        for (long id = 1; id <= INSTANCE_COUNT; id++) {
            Map<String, List<Value>> records = new TreeMap<>(Comparator.comparing(ValueSyntax::upperCase));
            boolean complex = random.nextInt(4) == 0;
            fill(records, complex);
            if (injectError()) {
                if (!complex) {
                    records.clear();
                }
                records.put(
                        random.nextBoolean()
                                ? anyName()
                                : pick(dictionary.entities()).name(),
                        anyValues(0));
            }
            values.add(records.values().stream().flatMap(List::stream).toList());
            lines.add(PlainPart21.instance(id, records, complex));
        }
    }

    private void fill(Map<String, List<Value>> records, boolean complex) {
        Entity entity = pick(dictionary.entities());
        Layout layout = dictionary.layout(entity);
        if (complex) {
            List<Entity> relatives = pick(entity.lineage()).subtypes();
            layout = dictionary.complexLayout(
                    List.of(entity, pick(relatives.isEmpty() ? dictionary.entities() : relatives)));
            layout.entities().forEach(member -> records.put(member.name(), new ArrayList<>()));
        } else {
            records.put(entity.name(), new ArrayList<>());
        }
        for (Slot slot : layout.slots()) {
            Entity owner = complex ? slot.attribute().owner() : entity;
            records.get(owner.name()).add(valueFor(slot));
        }
    }

    private Value valueFor(Slot slot) {
        if (slot.derived() && !injectError()) {
            return new Value.Derived();
        }
        return slot.optional() && random.nextInt(4) == 0 ? new Value.Unset() : valueOf(slot.type(), 0);
    }

    private Value valueOf(Type type, int depth) {
        Type base = type.base();
        if (injectError()) {
            return anyValue(depth);
        } else if (base instanceof SimpleType simple) {
            return simple(simple.kind());
        } else if (base instanceof EnumerationType enumeration
                && !enumeration.items().isEmpty()) {
            return new Value.Enumeration(pick(enumeration.items()));
        } else if (base instanceof AggregateType aggregate) {
            int size = Math.min(aggregate.maxSize(), aggregate.minSize() + (depth < MAX_DEPTH ? random.nextInt(3) : 0));
            return new Value.Aggregate(generate(
                    size,
                    () -> aggregate.optionalMembers() && random.nextBoolean()
                            ? new Value.Unset()
                            : valueOf(aggregate.member(), depth + 1)));
        } else if (base instanceof SelectType select
                && !select.valueTypes().isEmpty()
                && (select.entities().isEmpty() || random.nextBoolean())) {
            DefinedType member = pick(select.valueTypes());
            return new Value.Typed(member.name(), valueOf(member, depth + 1));
        }
        return new Value.Reference(1 + random.nextInt(INSTANCE_COUNT));
    }

    private Value simple(SimpleType.Kind kind) {
        return switch (kind) {
            case INTEGER -> new Value.Whole(randomInteger());
            case REAL ->
                new Value.Real(pick(List.of(randomInteger(), "0", "-0"))
                        + pick(List.of(".", ".0", ".50", ".12345678901234567890123"))
                        + pick(List.of("", "", "E-07", "E+2", "E400")));
            case NUMBER -> simple(random.nextBoolean() ? SimpleType.Kind.INTEGER : SimpleType.Kind.REAL);
            case BOOLEAN -> new Value.Enumeration(pick(List.of("t", "f")));
            case LOGICAL -> new Value.Enumeration(pick(List.of("t", "f", "u")));
            case STRING -> new Value.Text(String.join("", generate(random.nextInt(4), () -> pick(Texts.PIECES))));
            case BINARY -> new Value.Binary(pick(List.of("0", "0F", "0A5", "17F", "31", "200C")));
        };
    }

    private Value anyValue(int depth) {
        return switch (random.nextInt(depth < MAX_DEPTH ? 12 : 8)) {
            case 0 -> new Value.Unset();
            case 1 -> new Value.Derived();
            case 2 -> new Value.Reference(pick(List.of(0L, 1L, 2L, 999L, Long.MAX_VALUE)));
            case 3 -> new Value.Enumeration(pick(List.of("metre", "unknown", "true", "other")));
            case 4 -> new Value.Raw(pick(List.of("1.#INF", "-1.#IND", "@7", "<other.stp#a>")));
            case 5, 6, 7 -> simple(pick(List.of(SimpleType.Kind.values())));
            case 8, 9 -> new Value.Aggregate(anyValues(depth + 1));
            default -> {
                String type = random.nextBoolean()
                        ? anyName()
                        : pick(dictionary.types()).name();
                List<Value> inner = random.nextBoolean() ? List.of(anyValue(depth + 1)) : anyValues(depth + 1);
                yield inner.size() == 1 ? new Value.Typed(type, inner.get(0)) : new Value.Parameters(type, inner);
            }
        };
    }

    private List<Value> anyValues(int depth) {
        return generate(random.nextInt(4), () -> anyValue(depth));
    }

    private String anyName() {
        return pick(List.of("!note", "vendor_thing", "xml_thing", "a"));
    }

    private String randomInteger() {
        BigInteger size = new BigInteger(pick(List.of(3, 31, 64, 130)), random);
        return (random.nextBoolean() ? size : size.negate()).toString();
    }

    private boolean injectError() {
        return random.nextDouble() < errorRate;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static <T> List<T> generate(int count, Supplier<T> next) {
        return Stream.generate(next).limit(count).toList();
    }
}
