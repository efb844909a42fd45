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
 * Lets calls of a function share a cached result although one argument differs in each call, such as the path so far in
 * a walk over references. {@link SearchOnlyAnalysis} finds such a parameter.
 *
 * <p>The function is run once with that argument empty, and the values that it searches the argument for are recorded
 * as search keys. The result is valid for every argument that contains none of the keys, because each search would fail
 * just as it did. For any other argument, the function is run as written.
 */
final class SearchOnlyParameter {
    /** The placeholder argument for an instance whose searched attribute is empty. */
    private static final Object EMPTY_INSTANCE = new Object();

    private final Evaluator evaluator;
    private final Routine routine;
    private final SearchOnlyAnalysis analysis;
    private final int arity;
    private final Set<ResultCache.Key> running = new HashSet<>();
    private @Nullable AttributeAccessor searchedAttribute;
    private @Nullable MemberList searchKeys;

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

    boolean searchesAttribute() {
        return analysis.searchedAttribute() != null;
    }

    boolean isSearch(Expression expression) {
        return analysis.searches().contains(expression);
    }

    /** Compiles a search of the parameter so that it also records its search keys. */
    CompiledExpression compileSearch(
            Expression.Binary search, CompiledExpression left, CompiledExpression right, LexicalScope scope) {
        Expression.Member member = analysis.searchedAttribute();
        if (member == null) {
            return frame -> {
                Object value = left.evaluate(frame);
                if (searchKeys != null) {
                    searchKeys.addIfAbsent(value);
                }
                return AggregateOperators.in(value, RuntimeValues.asAggregate(right.evaluate(frame)));
            };
        }
        searchedAttribute = evaluator.compiler.references.accessor(member, scope);
        CompiledExpression owner = evaluator.compiler.compile(member.target(), scope);
        return frame -> {
            AggregateValue values = RuntimeValues.asAggregate(left.evaluate(frame));
            AggregateValue searched = RuntimeValues.asAggregate(searchedValue(owner.evaluate(frame)));
            if (values == null || searched == null) {
                return null;
            }
            recordSearchKeys(values);
            return evaluator.aggregates.intersection(values, searched);
        };
    }

    /** Returns the aggregate that the function searches in: the argument itself, or its searched attribute. */
    @Nullable
    Object searchedValue(@Nullable Object argument) {
        routine.ensureCompiled();
        if (argument == EMPTY_INSTANCE) {
            return AggregateValue.EMPTY;
        }
        return searchedAttribute == null ? argument : searchedAttribute.read(argument);
    }

    @Nullable
    Object call(@Nullable Object[] arguments) {
        if (RuntimeValues.unwrap(searchedValue(arguments[position()])) instanceof AggregateValue searched
                && !searched.hasIndeterminate()) {
            ResultCache.Entry shared = runWithEmptyArgument(arguments);
            if (shared != null && evaluator.aggregates.areDisjoint(searched, shared.searchKeys())) {
                recordSearchKeys(shared.searchKeys());
                return shared.result();
            }
        }
        return routine.run(arguments, null, null).result;
    }

    /**
     * Returns the result and the search keys for an empty argument, from the cache if possible. Returns null if that
     * same run is already in progress, which happens on a cycle of references.
     */
    ResultCache.@Nullable Entry runWithEmptyArgument(@Nullable Object[] given) {
        @Nullable Object[] arguments = given.clone();
        arguments[position()] = searchesAttribute() ? EMPTY_INSTANCE : AggregateValue.EMPTY;
        ResultCache.Key key = new ResultCache.Key(this, arguments);
        ResultCache.Entry entry = evaluator.cache.get(key);
        if (entry != null || !running.add(key)) {
            return entry;
        }
        MemberList outerKeys = searchKeys;
        MemberList ownKeys = new MemberList(0);
        searchKeys = ownKeys;
        try {
            long unknownAccessesBefore = evaluator.budget.unknownAccesses();
            Object result = routine.run(arguments, null, null).result;
            entry = new ResultCache.Entry(
                    result,
                    new AggregateValue(AggregateType.Kind.SET, ownKeys),
                    evaluator.budget.unknownAccesses() > unknownAccessesBefore);
        } finally {
            searchKeys = outerKeys;
            running.remove(key);
        }
        evaluator.cache.put(key, entry);
        return entry;
    }

    private void recordSearchKeys(AggregateValue values) {
        if (searchKeys != null) {
            evaluator.budget.spend(values.size() / 4);
            for (int i = 0; i < values.size(); i++) {
                searchKeys.addIfAbsent(values.get(i));
            }
        }
    }
}
