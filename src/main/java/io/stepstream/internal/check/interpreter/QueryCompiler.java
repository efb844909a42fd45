package io.stepstream.internal.check.interpreter;

import io.stepstream.internal.check.interpreter.value.AggregateValue;
import io.stepstream.internal.check.interpreter.value.MemberList;
import io.stepstream.internal.check.interpreter.value.RuntimeValues;
import io.stepstream.internal.express.Expression;
import io.stepstream.internal.express.Expression.Logical;
import io.stepstream.internal.schema.dictionary.AggregateType;
import java.util.ArrayList;
import java.util.Objects;

/**
 * Compiles QUERY, which filters an aggregate by a condition (12.6.7). A costly part of the condition that does not
 * depend on the query's variable is evaluated only once for each run of the query.
 */
final class QueryCompiler {
    private static final Object INDETERMINATE = new Object();

    private QueryCompiler() {}

    static CompiledExpression compile(Expression.Query query, LexicalScope scope, Evaluator evaluator) {
        ExpressionCompiler compiler = evaluator.compiler;
        CompiledExpression source = compiler.compile(query.source(), scope);
        LexicalScope.EnclosingQuery loop =
                new LexicalScope.EnclosingQuery(query.variable(), new ArrayList<>(), scope.enclosingQuery);
        LexicalScope inner = scope.inQuery(loop);
        int slot = inner.declare(
                        query.variable(), compiler.types.memberTypeOf(query.source(), scope), TypeCoercion.IDENTITY)
                .slot();
        CompiledExpression condition = compiler.compile(query.condition(), inner);
        QueryIndex index = QueryIndex.of(query.condition(), query.variable(), slot, inner, evaluator);
        int[] invariants =
                loop.invariantSlots().stream().mapToInt(Integer::intValue).toArray();
        return frame -> {
            if (!(RuntimeValues.unwrap(source.evaluate(frame)) instanceof AggregateValue all)) {
                return null;
            }
            for (int invariant : invariants) {
                frame.slots[invariant] = null;
            }
            boolean array = all.kind() == AggregateType.Kind.ARRAY;
            int[] candidates = index == null || array ? null : index.candidates(all, frame);
            int count = candidates == null ? all.size() : candidates.length;
            evaluator.budget.spend(count);
            MemberList found = new MemberList(0);
            for (int i = 0; i < count; i++) {
                Object member = all.get(candidates == null ? i : candidates[i]);
                frame.slots[slot] = member;
                if (member != null && RuntimeValues.asLogical(condition.evaluate(frame)) == Logical.TRUE) {
                    found.add(member);
                }
            }
            // By the standard, the result for an ARRAY keeps its size and has gaps. But every schema that counts
            // such a result means the number of matches, so the result is a LIST without gaps.
            return array ? new AggregateValue(AggregateType.Kind.LIST, found) : all.withMembers(found);
        };
    }

    /**
     * Wraps a costly expression so that it is evaluated once for each run of the outermost enclosing query in which it
     * is constant. Returns any other expression unchanged.
     */
    static CompiledExpression hoistIfInvariant(Expression expression, LexicalScope scope, CompiledExpression node) {
        boolean costly = expression instanceof Expression.Query
                || (expression instanceof Expression.Call call
                        && (call.name().equals("usedin") || !BuiltInFunctions.isBuiltIn(call.name())));
        LexicalScope.EnclosingQuery invariantIn = null;
        for (LexicalScope.EnclosingQuery loop = scope.enclosingQuery;
                costly && loop != null && !SyntaxWalker.mentions(expression, loop.variable());
                loop = loop.outer()) {
            invariantIn = loop;
        }
        if (invariantIn == null) {
            return node;
        }
        int slot = scope.unit.newSlot();
        invariantIn.invariantSlots().add(slot);
        return frame -> {
            if (frame.slots[slot] == null) {
                frame.slots[slot] = Objects.requireNonNullElse(node.evaluate(frame), INDETERMINATE);
            }
            return frame.slots[slot] == INDETERMINATE ? null : frame.slots[slot];
        };
    }
}
