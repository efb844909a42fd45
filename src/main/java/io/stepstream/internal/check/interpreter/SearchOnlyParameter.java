package io.stepstream.internal.check.interpreter;

import io.stepstream.internal.check.interpreter.document.ResultCache;
import io.stepstream.internal.check.interpreter.value.AggregateOperators;
import io.stepstream.internal.check.interpreter.value.AggregateValue;
import io.stepstream.internal.check.interpreter.value.MemberList;
import io.stepstream.internal.check.interpreter.value.RuntimeValues;
import io.stepstream.internal.express.Expression;
import io.stepstream.internal.schema.dictionary.AggregateType;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lets the calls of a function share results although one argument differs each time, as the path so far does in a
 * walk over references. The function is run blind, with that argument empty, and the values that it searches it for
 * are noted: the probes. That result then holds for every argument that has none of the probes, since each search
 * would end as it did. For any other, the function is run as written.
 */
final class SearchOnlyParameter {
    /** Stands for an instance whose view is empty. */
    private static final Object BLANK = new Object();

    private final Evaluator evaluator;
    private final Routine routine;
    private final SearchOnlyAnalysis analysis;
    private final int arity;
    private final Set<ResultCache.Key> running = new HashSet<>();
    private @Nullable AttributeAccessor view;
    private @Nullable MemberList probes;

    SearchOnlyParameter(Evaluator evaluator, Routine routine, SearchOnlyAnalysis analysis, int arity) {
        this.evaluator = evaluator;
        this.routine = routine;
        this.analysis = analysis;
        this.arity = arity;
    }

    int position() {
        return analysis.position();
    }

    int arity() {
        return arity;
    }

    boolean hasView() {
        return analysis.view() != null;
    }

    boolean isTest(Expression expression) {
        return analysis.tests().contains(expression);
    }

    /** Compiles a search, so that it notes what it searches for. */
    CompiledExpression test(
            Expression.Binary test, CompiledExpression left, CompiledExpression right, LexicalScope names) {
        Expression.Member member = analysis.view();
        if (member == null) {
            return frame -> {
                Object value = left.value(frame);
                if (probes != null) {
                    probes.addIfAbsent(value);
                }
                return AggregateOperators.in(value, RuntimeValues.aggregate(right.value(frame)));
            };
        }
        view = evaluator.compiler.references.accessor(member, names);
        CompiledExpression owner = evaluator.compiler.compile(member.target(), names);
        return frame -> {
            AggregateValue values = RuntimeValues.aggregate(left.value(frame));
            AggregateValue searched = RuntimeValues.aggregate(view(owner.value(frame)));
            if (values == null || searched == null) {
                return null;
            }
            note(values);
            return evaluator.aggregates.intersection(values, searched);
        };
    }

    /** What is searched when this is the argument. */
    @Nullable
    Object view(@Nullable Object argument) {
        routine.prepare();
        if (argument == BLANK) {
            return AggregateValue.EMPTY;
        }
        return view == null ? argument : view.of(argument);
    }

    @Nullable
    Object call(@Nullable Object[] arguments) {
        if (RuntimeValues.plain(view(arguments[position()])) instanceof AggregateValue searched
                && !searched.hasIndeterminate()) {
            ResultCache.Entry blind = blind(arguments);
            if (blind != null && evaluator.aggregates.areDisjoint(searched, blind.probes())) {
                note(blind.probes());
                return blind.result();
            }
        }
        return routine.run(arguments, null, null).result;
    }

    /** Null where the blind run is itself under way, as it is on a cycle. */
    ResultCache.@Nullable Entry blind(@Nullable Object[] given) {
        @Nullable Object[] arguments = given.clone();
        arguments[position()] = hasView() ? BLANK : AggregateValue.EMPTY;
        ResultCache.Key key = new ResultCache.Key(this, arguments);
        ResultCache.Entry entry = evaluator.memo.get(key);
        if (entry != null || !running.add(key)) {
            return entry;
        }
        MemberList outer = probes;
        MemberList own = new MemberList(0);
        probes = own;
        try {
            long doubts = evaluator.meter.doubts();
            Object result = routine.run(arguments, null, null).result;
            entry = new ResultCache.Entry(
                    result, new AggregateValue(AggregateType.Kind.SET, own), evaluator.meter.doubts() > doubts);
        } finally {
            probes = outer;
            running.remove(key);
        }
        evaluator.memo.put(key, entry);
        return entry;
    }

    private void note(AggregateValue values) {
        if (probes != null) {
            evaluator.meter.spend(values.size() / 4);
            for (int i = 0; i < values.size(); i++) {
                probes.addIfAbsent(values.get(i));
            }
        }
    }
}
