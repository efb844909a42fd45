package io.stepstream.internal.check.interpreter;

import io.stepstream.internal.check.interpreter.document.ResultCache;
import io.stepstream.internal.check.interpreter.value.AggregateValue;
import io.stepstream.internal.check.interpreter.value.InstanceEquality;
import io.stepstream.internal.check.interpreter.value.RuntimeValues;
import io.stepstream.internal.express.Expression;
import io.stepstream.internal.express.Expression.Logical;
import io.stepstream.internal.express.Operator;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Narrows a QUERY that runs again and again over one aggregate, as the inner one of two in a global rule does. Where
 * the condition can be TRUE only for members with a certain key, an index by that key gives the few to try. The whole
 * condition is still run on those.
 */
final class QueryIndex {
    private static final int SMALL = 8;

    private final Evaluator evaluator;
    private final int slot;
    private final Side keys;
    private final Side wanted;
    private final boolean byValue;
    private @Nullable AggregateValue source;
    private long @Nullable [] index;
    private boolean doubted;

    /** One value, or all the members of one. */
    private record Side(CompiledExpression node, boolean many) {}

    private QueryIndex(Evaluator evaluator, int slot, Side keys, Side wanted, boolean byValue) {
        this.evaluator = evaluator;
        this.slot = slot;
        this.keys = keys;
        this.wanted = wanted;
        this.byValue = byValue;
    }

    /** Null if the condition, which has been compiled, has no part that serves. */
    static @Nullable QueryIndex of(
            Expression condition, String variable, int slot, LexicalScope names, Evaluator evaluator) {
        if (condition instanceof Expression.Call call) {
            return ofCall(call, variable, slot, names, evaluator);
        } else if (!(condition instanceof Expression.Binary binary)) {
            return null;
        } else if (binary.operator() == Operator.AND) {
            QueryIndex left = of(binary.left(), variable, slot, names, evaluator);
            QueryIndex right = of(binary.right(), variable, slot, names, evaluator);
            return left == null || (right != null && left.wanted.node() instanceof CompiledExpression.Constant)
                    ? right
                    : left;
        } else {
            Operator operator = binary.operator();
            boolean keyLeft = isPath(binary.left(), variable);
            Expression key = keyLeft ? binary.left() : binary.right();
            Expression other = keyLeft ? binary.right() : binary.left();
            boolean in = operator == Operator.IN;
            if (!(in || operator == Operator.EQUAL || operator == Operator.INSTANCE_EQUAL)
                    || !isPath(key, variable)
                    || key instanceof Expression.Group
                    || SyntaxWalker.mentions(other, variable)) {
                return null;
            }
            return new QueryIndex(
                    evaluator,
                    slot,
                    new Side(nodeOf(key, evaluator), in && !keyLeft),
                    new Side(nodeOf(other, evaluator), in && keyLeft),
                    operator == Operator.EQUAL);
        }
    }

    /** The positions to try, in order; or null for all. */
    int @Nullable [] candidates(AggregateValue all, CallFrame frame) {
        if (all.size() <= SMALL) {
            return null;
        } else if (all != source) {
            source = all;
            index = null;
            return null;
        }
        long[] entries = index != null ? index : build(all, frame);
        Object value = wanted.node().value(frame);
        if (value == null || (RuntimeValues.plain(value) instanceof AggregateValue names && names.holdsNames())) {
            return null;
        } else if (doubted) {
            evaluator.meter.doubt();
        }
        IntStream.Builder found = IntStream.builder();
        forEachHash(value, wanted, hash -> {
            int at = Arrays.binarySearch(entries, (long) hash << Integer.SIZE);
            for (int i = at < 0 ? -at - 1 : at; i < entries.length && entries[i] >> Integer.SIZE == hash; i++) {
                found.add((int) entries[i]);
            }
        });
        return found.build().sorted().distinct().toArray();
    }

    /** Each entry is a key's hash above a member's position. */
    private long[] build(AggregateValue all, CallFrame frame) {
        long doubts = evaluator.meter.doubts();
        LongStream.Builder entries = LongStream.builder();
        for (int i = 0; i < all.size(); i++) {
            int position = i;
            frame.slots[slot] = all.get(i);
            forEachHash(keys.node().value(frame), keys, hash -> entries.add((long) hash << Integer.SIZE | position));
        }
        long[] sorted = entries.build().sorted().distinct().toArray();
        doubted = evaluator.meter.doubts() > doubts;
        source = all;
        index = sorted;
        return sorted;
    }

    private void forEachHash(@Nullable Object value, Side side, IntConsumer action) {
        if (!side.many()) {
            evaluator.meter.spend(1);
            action.accept(byValue ? evaluator.comparison.hash(value) : InstanceEquality.hash(value));
        } else if (RuntimeValues.plain(value) instanceof AggregateValue members) {
            evaluator.meter.spend(members.size());
            for (int i = 0; i < members.size(); i++) {
                action.accept(InstanceEquality.hash(members.get(i)));
            }
        }
    }

    /** A function that is not TRUE for an argument with no members can be so only for one that has one of its probes. */
    private static @Nullable QueryIndex ofCall(
            Expression.Call call, String variable, int slot, LexicalScope names, Evaluator evaluator) {
        Routine function = evaluator.compiler.references.function(call.name(), names);
        SearchOnlyParameter probed = function == null ? null : function.probed();
        if (probed == null || !probed.hasView() || call.arguments().size() != probed.arity()) {
            return null;
        }
        CompiledExpression[] arguments = new CompiledExpression[probed.arity()];
        for (int i = 0; i < arguments.length; i++) {
            Expression argument = call.arguments().get(i);
            if (i == probed.position()
                    ? !SyntaxWalker.isName(argument, variable)
                    : SyntaxWalker.mentions(argument, variable)) {
                return null;
            }
            arguments[i] = i == probed.position() ? new CompiledExpression.Constant(null) : nodeOf(argument, evaluator);
        }
        CompiledExpression probes = frame -> {
            ResultCache.Entry blind = probed.blind(Routine.values(arguments, frame));
            return blind == null || RuntimeValues.plain(blind.result()) == Logical.TRUE ? null : blind.probes();
        };
        CompiledExpression view = frame -> probed.view(frame.slots[slot]);
        return new QueryIndex(evaluator, slot, new Side(view, true), new Side(probes, true), false);
    }

    private static boolean isPath(Expression expression, String variable) {
        return (expression instanceof Expression.Member || expression instanceof Expression.Group)
                ? isPath(SyntaxWalker.children(expression).get(0), variable)
                : SyntaxWalker.isName(expression, variable);
    }

    private static CompiledExpression nodeOf(Expression expression, Evaluator evaluator) {
        return Objects.requireNonNull(evaluator.compiler.nodeOf(expression));
    }
}
