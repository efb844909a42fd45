package io.stepstream.rules;

import io.stepstream.express.Expression;
import io.stepstream.schema.AggregateType;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lets the calls of a function share results although one argument differs each time, as the path so far does in a
 * walk over references. The function is run blind, with that argument empty, and the values that it searches it for
 * are noted: the probes. That result then holds for every argument that has none of the probes, since each search
 * would end as it did. For any other, the function is run as written.
 */
final class ProbedParameter {
    /** Stands for an instance whose view is empty. */
    private static final Object BLANK = new Object();

    private final Evaluator evaluator;
    private final Routine routine;
    private final ProbeAnalysis analysis;
    private final int arity;
    private final Set<Memo.Key> running = new HashSet<>();
    private @Nullable Accessor view;
    private @Nullable Members probes;

    ProbedParameter(Evaluator evaluator, Routine routine, ProbeAnalysis analysis, int arity) {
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
    Node test(Expression.Binary test, Node left, Node right, Names names) {
        Expression.Member member = analysis.view();
        if (member == null) {
            return frame -> {
                Object value = left.value(frame);
                if (probes != null) {
                    probes.addIfAbsent(value);
                }
                return AggregateOperators.in(value, Values.aggregate(right.value(frame)));
            };
        }
        view = evaluator.compiler.references.accessor(member, names);
        Node owner = evaluator.compiler.compile(member.target(), names);
        return frame -> {
            Aggregate values = Values.aggregate(left.value(frame));
            Aggregate searched = Values.aggregate(view(owner.value(frame)));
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
            return Aggregate.EMPTY;
        }
        return view == null ? argument : view.of(argument);
    }

    @Nullable
    Object call(@Nullable Object[] arguments) {
        if (Values.plain(view(arguments[position()])) instanceof Aggregate searched && !searched.hasIndeterminate()) {
            Memo.Entry blind = blind(arguments);
            if (blind != null && evaluator.aggregates.areDisjoint(searched, blind.probes())) {
                note(blind.probes());
                return blind.result();
            }
        }
        return routine.run(arguments, null, null).result;
    }

    /** Null where the blind run is itself under way, as it is on a cycle. */
    Memo.@Nullable Entry blind(@Nullable Object[] given) {
        @Nullable Object[] arguments = given.clone();
        arguments[position()] = hasView() ? BLANK : Aggregate.EMPTY;
        Memo.Key key = new Memo.Key(this, arguments);
        Memo.Entry entry = evaluator.memo.get(key);
        if (entry != null || !running.add(key)) {
            return entry;
        }
        Members outer = probes;
        Members own = new Members(0);
        probes = own;
        try {
            long doubts = evaluator.meter.doubts();
            Object result = routine.run(arguments, null, null).result;
            entry = new Memo.Entry(
                    result, new Aggregate(AggregateType.Kind.SET, own), evaluator.meter.doubts() > doubts);
        } finally {
            probes = outer;
            running.remove(key);
        }
        evaluator.memo.put(key, entry);
        return entry;
    }

    private void note(Aggregate values) {
        if (probes != null) {
            evaluator.meter.spend(values.size() / 4);
            for (int i = 0; i < values.size(); i++) {
                probes.addIfAbsent(values.get(i));
            }
        }
    }
}
