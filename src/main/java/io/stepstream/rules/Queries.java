package io.stepstream.rules;

import io.stepstream.express.Expression;
import io.stepstream.express.Expression.Logical;
import io.stepstream.schema.AggregateType;
import java.util.ArrayList;
import java.util.Objects;

/** Compiles QUERY (12.6.7). What does not depend on its variable is computed once for a run of it. */
final class Queries {
    private static final Object INDETERMINATE = new Object();

    private Queries() {}

    static Node compile(Expression.Query query, Names names, Evaluator evaluator) {
        ExpressionCompiler compiler = evaluator.compiler;
        Node source = compiler.compile(query.source(), names);
        Names.Loop loop = new Names.Loop(query.variable(), new ArrayList<>(), names.loop);
        Names inner = names.inQuery(loop);
        int slot = inner.declare(query.variable(), compiler.types.memberOf(query.source(), names), Conformance.AS_IT_IS)
                .slot();
        Node condition = compiler.compile(query.condition(), inner);
        Join join = Join.of(query.condition(), query.variable(), slot, inner, evaluator);
        int[] invariants =
                loop.invariants().stream().mapToInt(Integer::intValue).toArray();
        return frame -> {
            if (!(Values.plain(source.value(frame)) instanceof Aggregate all)) {
                return null;
            }
            for (int invariant : invariants) {
                frame.slots[invariant] = null;
            }
            boolean array = all.kind() == AggregateType.Kind.ARRAY;
            int[] candidates = join == null || array ? null : join.candidates(all, frame);
            int count = candidates == null ? all.size() : candidates.length;
            evaluator.meter.spend(count);
            Members found = new Members(0);
            for (int i = 0; i < count; i++) {
                Object member = all.get(candidates == null ? i : candidates[i]);
                frame.slots[slot] = member;
                if (member != null && Values.truth(condition.value(frame)) == Logical.TRUE) {
                    found.add(member);
                }
            }
            // The standard keeps an ARRAY's size, with gaps. Every schema that counts such a result means those found.
            return array ? new Aggregate(AggregateType.Kind.LIST, found) : all.with(found);
        };
    }

    /** Keeps the value of a costly expression for as long as the variables of the queries that it mentions stand. */
    static Node hoisted(Expression expression, Names names, Node node) {
        boolean costly = expression instanceof Expression.Query
                || (expression instanceof Expression.Call call
                        && (call.name().equals("usedin") || !BuiltInFunctions.has(call.name())));
        Names.Loop constantIn = null;
        for (Names.Loop loop = names.loop;
                costly && loop != null && !Syntax.mentions(expression, loop.variable());
                loop = loop.outer()) {
            constantIn = loop;
        }
        if (constantIn == null) {
            return node;
        }
        int slot = names.unit.newSlot();
        constantIn.invariants().add(slot);
        return frame -> {
            if (frame.slots[slot] == null) {
                frame.slots[slot] = Objects.requireNonNullElse(node.value(frame), INDETERMINATE);
            }
            return frame.slots[slot] == INDETERMINATE ? null : frame.slots[slot];
        };
    }
}
