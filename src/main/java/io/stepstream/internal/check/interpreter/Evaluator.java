package io.stepstream.internal.check.interpreter;

import io.stepstream.internal.check.interpreter.document.Population;
import io.stepstream.internal.check.interpreter.document.ResultCache;
import io.stepstream.internal.check.interpreter.document.UsedIn;
import io.stepstream.internal.check.interpreter.document.ValueComparison;
import io.stepstream.internal.check.interpreter.value.AggregateOperators;
import io.stepstream.internal.check.interpreter.value.AggregateValue;
import io.stepstream.internal.check.interpreter.value.EntityValue;
import io.stepstream.internal.check.interpreter.value.RuntimeType;
import io.stepstream.internal.check.interpreter.value.StepBudget;
import io.stepstream.internal.check.interpreter.value.TypeNames;
import io.stepstream.internal.express.AttributeSyntax;
import io.stepstream.internal.express.Declaration;
import io.stepstream.internal.express.Expression;
import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.Attribute;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.ScopedDeclaration;
import io.stepstream.internal.schema.dictionary.Type;
import io.stepstream.internal.store.InstanceStore;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The entry point of the interpreter. It holds the compiler, the caches and the step budget that the rules of one
 * document share. It is not thread-safe.
 */
public final class Evaluator {
    private static final int BASE_MAX_VALUE_MEMBERS = 4 << 20;

    public final Dictionary dictionary;
    public final StepBudget budget;
    final ResultCache cache;
    public final Population population;
    public final UsedIn usedIn;
    final TypeNames typeNames;
    final AggregateOperators aggregates;
    final ValueComparison comparison;
    final EntityConstructors constructors;
    public final ExpressionCompiler compiler;

    private final Map<Attribute, Formula> derivations = new HashMap<>();
    private final IdentityHashMap<Declaration, Routine> routines = new IdentityHashMap<>();

    /** A compiled expression that is not part of a routine, with the scope that it was compiled in. */
    public record Formula(CompiledExpression node, LexicalScope scope) {
        CallFrame newFrame(@Nullable Object self) {
            return new CallFrame(scope.unit.slotCount(), self, null);
        }

        public @Nullable Object evaluate(@Nullable Object self) {
            return node.evaluate(newFrame(self));
        }
    }

    public Evaluator(InstanceStore store) {
        dictionary = store.types().dictionary();
        budget = new StepBudget(BASE_MAX_VALUE_MEMBERS + 2L * store.size());
        cache = new ResultCache(budget);
        population = new Population(store);
        usedIn = new UsedIn(store, population, budget, cache);
        typeNames = new TypeNames(dictionary);
        aggregates = new AggregateOperators(budget);
        comparison = new ValueComparison(population, budget, aggregates);
        constructors = new EntityConstructors(dictionary, population);
        compiler = new ExpressionCompiler(this);
    }

    /** Compiles an expression. If a type is given, the expression's value is converted to it. */
    public Formula compileFormula(Expression expression, LexicalScope scope, @Nullable Type type) {
        CompiledExpression node = compiler.compile(expression, scope);
        TypeCoercion.Converter converter = TypeCoercion.converterTo(type, scope, compiler);
        return new Formula(frame -> converter.apply(node.evaluate(frame), frame), scope);
    }

    public Routine routine(ScopedDeclaration<? extends Declaration> declared) {
        return routines.computeIfAbsent(
                declared.syntax(), syntax -> new Routine(this, syntax, new LexicalScope(declared.scope(), null)));
    }

    /**
     * Returns the value of an explicit (stored), derived (computed) or inverse (back reference) attribute. Returns null
     * if {@code access} is null, which means that the instance has no such attribute.
     */
    public @Nullable Object readAttribute(EntityValue instance, RuntimeType.@Nullable Access access) {
        if (access == null) {
            if (instance.runtimeType().layout == null) {
                budget.recordUnknownAccess();
            }
            return null;
        }
        Attribute declaration = access.declaration();
        return switch (declaration.kind()) {
            case EXPLICIT -> population.readExplicit(instance, access.slot());
            case DERIVED ->
                instance instanceof EntityValue.Stored
                        ? cache.getOrCompute(
                                new ResultCache.Key(declaration, instance), () -> derive(instance, declaration))
                        : derive(instance, declaration);
            case INVERSE -> {
                AggregateValue users = usedIn.inverse(instance, declaration);
                if (declaration.type().base() instanceof AggregateType type) {
                    yield users.withType(type, 1);
                }
                yield users.size() == 1 ? users.get(0) : null;
            }
        };
    }

    private @Nullable Object derive(EntityValue instance, Attribute attribute) {
        Formula formula = derivations.get(attribute);
        if (formula == null) {
            Expression value = ((AttributeSyntax.Derived) attribute.syntax()).value();
            formula = compileFormula(
                    value, new LexicalScope(attribute.owner().scope(), attribute.owner()), attribute.type());
            derivations.put(attribute, formula);
        }
        budget.enterCall();
        Object value = formula.evaluate(instance);
        budget.leaveCall();
        return value;
    }
}
