package io.stepstream.internal.check.structure;

import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.DefinedType;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.EnumerationType;
import io.stepstream.internal.schema.dictionary.Layout;
import io.stepstream.internal.schema.dictionary.SelectType;
import io.stepstream.internal.schema.dictionary.SimpleType;
import io.stepstream.internal.schema.dictionary.Slot;
import io.stepstream.internal.schema.dictionary.Type;
import io.stepstream.internal.store.InstanceStore;
import io.stepstream.internal.store.ParallelScan;
import io.stepstream.internal.store.instance.Instance;
import io.stepstream.internal.store.instance.InstanceType;
import io.stepstream.internal.store.instance.PerTypeCache;
import io.stepstream.internal.store.instance.ValueCursor;
import io.stepstream.internal.store.instance.ValueKind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fast path of {@link StructureCheck}, which can run on any thread. It accepts the instances that are clearly
 * valid, and passes all others to the full check. Only the full check creates findings.
 */
final class StructureFastPath implements ParallelScan.BlockWorker {
    /**
     * What the fast path accepts in one slot: a value of the type {@code base}, or the {@code placeholder} ($ or *). If
     * the slot is derived or one type cannot describe it, {@code base} is null and any value goes to the full check.
     */
    private static final class SlotExpectation {
        final @Nullable Type base;
        final @Nullable ValueKind placeholder;

        SlotExpectation(Slot slot) {
            boolean plain = !slot.derived()
                    && slot.types().size() == 1
                    && slot.restrictions().isEmpty();
            base = plain ? slot.type().base() : null;
            placeholder = slot.derived() ? ValueKind.DERIVED : slot.optional() ? ValueKind.UNSET : null;
        }
    }

    private final InstanceStore store;
    private final ParallelScan.SequentialWorker fullCheck;
    private final ValueCursor value = new ValueCursor();
    private final DuplicateMemberFinder duplicates = new DuplicateMemberFinder();
    private final PerTypeCache<SlotExpectation[]> expectations = new PerTypeCache<>(StructureFastPath::expectationsOf);
    private final List<Instance> suspects = new ArrayList<>();

    StructureFastPath(InstanceStore store, ParallelScan.SequentialWorker fullCheck) {
        this.store = store;
        this.fullCheck = fullCheck;
    }

    @Override
    public void prepare(Iterator<Instance> instances) {
        while (instances.hasNext()) {
            Instance instance = instances.next();
            if (!passes(instance)) {
                suspects.add(instance);
            }
        }
    }

    @Override
    public boolean finish() throws IOException {
        for (Instance suspect : suspects) {
            fullCheck.accept(suspect);
        }
        suspects.clear();
        return true;
    }

    private boolean passes(Instance instance) {
        Layout layout = instance.type().layout();
        if (layout == null || layout.combinationError() != null) {
            return false;
        }
        value.open(instance);
        for (SlotExpectation expected : expectations.get(instance.type())) {
            if (value.kind() == expected.placeholder) {
                value.skip();
            } else if (!passes(expected.base)) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether the value at the cursor is clearly valid. If so, the cursor has moved past it. */
    private boolean passes(@Nullable Type base) {
        ValueKind kind = value.kind();
        if (kind == ValueKind.AGGREGATE) {
            return base instanceof AggregateType aggregate && membersPass(aggregate);
        } else if (kind == ValueKind.TYPED) {
            DefinedType named = base instanceof SelectType select ? select.valueType(value.enterTyped()) : null;
            return named != null && passes(named.base());
        } else if (kind == ValueKind.REFERENCE) {
            return admits(base, store.typeOf(value.readReference()));
        }
        boolean passes = base instanceof SimpleType simple
                ? matchesSimpleType(simple, kind)
                : kind == ValueKind.ENUMERATION
                        && base instanceof EnumerationType items
                        && items.has(value.cachedText());
        value.skip();
        return passes;
    }

    private boolean membersPass(AggregateType aggregate) {
        int count = value.enterAggregate();
        if (count < aggregate.minSize()
                || count > aggregate.maxSize()
                || (count > 1 && aggregate.unique() && duplicates.find(value, count) != null)) {
            return false;
        }
        Type member = aggregate.member().base();
        for (int i = 0; i < count; i++) {
            if (!passes(member)) {
                return false;
            }
        }
        return true;
    }

    private static boolean admits(@Nullable Type base, @Nullable InstanceType target) {
        Layout layout = target == null ? null : target.layout();
        return layout != null
                && (base instanceof Entity entity
                        ? layout.isA(entity)
                        : base instanceof SelectType select && select.accepts(layout));
    }

    private boolean matchesSimpleType(SimpleType simple, ValueKind kind) {
        SimpleType.Kind expected = simple.kind();
        if (kind == ValueKind.REAL) {
            return expected == SimpleType.Kind.REAL || expected == SimpleType.Kind.NUMBER;
        } else if (kind == ValueKind.INTEGER) {
            return expected == SimpleType.Kind.INTEGER || expected == SimpleType.Kind.NUMBER;
        } else if (kind == ValueKind.STRING) {
            // A string has at most as many characters as bytes.
            return expected == SimpleType.Kind.STRING
                    && (simple.width() < 0 || (!simple.fixed() && value.textLength() <= simple.width()));
        }
        int letter = kind == ValueKind.ENUMERATION && value.textLength() == 1 ? value.bytes()[value.textStart()] : 0;
        return expected == SimpleType.Kind.LOGICAL
                ? letter == 't' || letter == 'f' || letter == 'u'
                : expected == SimpleType.Kind.BOOLEAN && (letter == 't' || letter == 'f');
    }

    private static SlotExpectation[] expectationsOf(InstanceType type) {
        Layout layout = type.layout();
        SlotExpectation[] expected = new SlotExpectation[type.size()];
        for (int i = 0; layout != null && i < expected.length; i++) {
            expected[i] = new SlotExpectation(layout.slots().get(i));
        }
        return expected;
    }
}
