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
 * Speeds up a QUERY that runs many times over the same aggregate, such as the inner of two nested queries in a global
 * rule. If the condition can be TRUE only for members with a certain key, a hash index on that key selects the
 * candidates. The complete condition is still evaluated for each candidate.
 */
final class QueryIndex {
    private static final int MAX_UNINDEXED_MEMBERS = 8;

    private final Evaluator evaluator;
    private final int slot;
    private final Side keys;
    private final Side lookup;
    private final boolean byValue;
    private @Nullable AggregateValue source;
    private long @Nullable [] index;
    private boolean dependsOnUnknown;

    /** One side of the comparison. If {@code useMembers} is set, its value is an aggregate and each member is a key. */
    private record Side(CompiledExpression node, boolean useMembers) {}

    private QueryIndex(Evaluator evaluator, int slot, Side keys, Side lookup, boolean byValue) {
        this.evaluator = evaluator;
        this.slot = slot;
        this.keys = keys;
        this.lookup = lookup;
        this.byValue = byValue;
    }

    /** Returns an index for the condition, which must already be compiled, or null if no part of it can be indexed. */
    static @Nullable QueryIndex of(
            Expression condition, String variable, int slot, LexicalScope scope, Evaluator evaluator) {
        if (condition instanceof Expression.Call call) {
            return ofCall(call, variable, slot, scope, evaluator);
        } else if (!(condition instanceof Expression.Binary binary)) {
            return null;
        } else if (binary.operator() == Operator.AND) {
            QueryIndex left = of(binary.left(), variable, slot, scope, evaluator);
            QueryIndex right = of(binary.right(), variable, slot, scope, evaluator);
            return left == null || (right != null && left.lookup.node() instanceof CompiledExpression.Constant)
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

    /**
     * Returns the positions of the candidates in ascending order, or null if all members must be tested. The index is
     * built on the second run over the same aggregate.
     */
    int @Nullable [] candidates(AggregateValue all, CallFrame frame) {
        if (all.size() <= MAX_UNINDEXED_MEMBERS) {
            return null;
        } else if (all != source) {
            source = all;
            index = null;
            return null;
        }
        long[] entries = index != null ? index : build(all, frame);
        Object value = lookup.node().evaluate(frame);
        if (value == null
                || (RuntimeValues.unwrap(value) instanceof AggregateValue members && members.holdsTypeNames())) {
            return null;
        } else if (dependsOnUnknown) {
            evaluator.budget.recordUnknownAccess();
        }
        IntStream.Builder found = IntStream.builder();
        forEachHash(value, lookup, hash -> {
            int at = Arrays.binarySearch(entries, (long) hash << Integer.SIZE);
            for (int i = at < 0 ? -at - 1 : at; i < entries.length && entries[i] >> Integer.SIZE == hash; i++) {
                found.add((int) entries[i]);
            }
        });
        return found.build().sorted().distinct().toArray();
    }

    /**
     * Builds the sorted index. Each entry has a key's hash in its upper 32 bits and a member's position in the lower.
     */
    private long[] build(AggregateValue all, CallFrame frame) {
        long unknownAccessesBefore = evaluator.budget.unknownAccesses();
        LongStream.Builder entries = LongStream.builder();
        for (int i = 0; i < all.size(); i++) {
            int position = i;
            frame.slots[slot] = all.get(i);
            forEachHash(keys.node().evaluate(frame), keys, hash -> entries.add((long) hash << Integer.SIZE | position));
        }
        long[] sorted = entries.build().sorted().distinct().toArray();
        dependsOnUnknown = evaluator.budget.unknownAccesses() > unknownAccessesBefore;
        source = all;
        index = sorted;
        return sorted;
    }

    private void forEachHash(@Nullable Object value, Side side, IntConsumer action) {
        if (!side.useMembers()) {
            evaluator.budget.spend(1);
            action.accept(byValue ? evaluator.comparison.hash(value) : InstanceEquality.hash(value));
        } else if (RuntimeValues.unwrap(value) instanceof AggregateValue members) {
            evaluator.budget.spend(members.size());
            for (int i = 0; i < members.size(); i++) {
                action.accept(InstanceEquality.hash(members.get(i)));
            }
        }
    }

    /**
     * Indexes a call whose {@link SearchOnlyParameter} is the query's variable. If the function is not TRUE for an
     * empty argument, it can be TRUE only for an argument that contains one of its search keys.
     */
    private static @Nullable QueryIndex ofCall(
            Expression.Call call, String variable, int slot, LexicalScope scope, Evaluator evaluator) {
        Routine function = evaluator.compiler.references.findFunction(call.name(), scope);
        SearchOnlyParameter searchOnly = function == null ? null : function.searchOnlyParameter();
        if (searchOnly == null
                || !searchOnly.searchesAttribute()
                || call.arguments().size() != searchOnly.arity()) {
            return null;
        }
        CompiledExpression[] arguments = new CompiledExpression[searchOnly.arity()];
        for (int i = 0; i < arguments.length; i++) {
            Expression argument = call.arguments().get(i);
            if (i == searchOnly.position()
                    ? !SyntaxWalker.isName(argument, variable)
                    : SyntaxWalker.mentions(argument, variable)) {
                return null;
            }
            arguments[i] =
                    i == searchOnly.position() ? new CompiledExpression.Constant(null) : nodeOf(argument, evaluator);
        }
        CompiledExpression searchKeys = frame -> {
            ResultCache.Entry shared = searchOnly.runWithEmptyArgument(Routine.evaluateArguments(arguments, frame));
            return shared == null || RuntimeValues.unwrap(shared.result()) == Logical.TRUE ? null : shared.searchKeys();
        };
        CompiledExpression searchedValue = frame -> searchOnly.searchedValue(frame.slots[slot]);
        return new QueryIndex(evaluator, slot, new Side(searchedValue, true), new Side(searchKeys, true), false);
    }

    private static boolean isPath(Expression expression, String variable) {
        return (expression instanceof Expression.Member || expression instanceof Expression.Group)
                ? isPath(SyntaxWalker.children(expression).get(0), variable)
                : SyntaxWalker.isName(expression, variable);
    }

    private static CompiledExpression nodeOf(Expression expression, Evaluator evaluator) {
        return Objects.requireNonNull(evaluator.compiler.findCompiled(expression));
    }
}
