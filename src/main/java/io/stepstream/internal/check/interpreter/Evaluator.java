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

/** All that the rules of one document share. It is for one thread. */
public final class Evaluator {
    private static final int LARGEST_VALUE = 4 << 20;

    public final Dictionary dictionary;
    public final StepBudget meter;
    final ResultCache memo;
    public final Population population;
    public final UsedIn usage;
    final TypeNames typeNames;
    final AggregateOperators aggregates;
    final ValueComparison comparison;
    final EntityConstructors constructors;
    public final ExpressionCompiler compiler;

    private final Map<Attribute, Formula> derivations = new HashMap<>();
    private final IdentityHashMap<Declaration, Routine> routines = new IdentityHashMap<>();

    /** An expression outside any algorithm, with the names that it was compiled in. */
    public record Formula(CompiledExpression node, LexicalScope names) {
        CallFrame frame(@Nullable Object self) {
            return new CallFrame(names.unit.size(), self, null);
        }

        public @Nullable Object value(@Nullable Object self) {
            return node.value(frame(self));
        }
    }

    public Evaluator(InstanceStore store) {
        dictionary = store.types().dictionary();
        meter = new StepBudget(LARGEST_VALUE + 2L * store.size());
        memo = new ResultCache(meter);
        population = new Population(store);
        usage = new UsedIn(store, population, meter, memo);
        typeNames = new TypeNames(dictionary);
        aggregates = new AggregateOperators(meter);
        comparison = new ValueComparison(population, meter, aggregates);
        constructors = new EntityConstructors(dictionary, population);
        compiler = new ExpressionCompiler(this);
    }

    /** Compiles an expression whose value is to be of a type, if one is given. */
    public Formula formula(Expression expression, LexicalScope names, @Nullable Type type) {
        CompiledExpression node = compiler.compile(expression, names);
        TypeCoercion.Fit fit = TypeCoercion.to(type, names, compiler);
        return new Formula(frame -> fit.apply(node.value(frame), frame), names);
    }

    public Routine routine(ScopedDeclaration<? extends Declaration> declared) {
        return routines.computeIfAbsent(
                declared.syntax(), syntax -> new Routine(this, syntax, new LexicalScope(declared.scope(), null)));
    }

    /** The value of an attribute of any kind; indeterminate if the instance has none such. */
    public @Nullable Object attribute(EntityValue instance, RuntimeType.@Nullable Access access) {
        if (access == null) {
            if (instance.shape().layout == null) {
                meter.doubt();
            }
            return null;
        }
        Attribute declaration = access.declaration();
        return switch (declaration.kind()) {
            case EXPLICIT -> population.explicit(instance, access.slot());
            case DERIVED ->
                instance instanceof EntityValue.Stored
                        ? memo.recall(new ResultCache.Key(declaration, instance), () -> derive(instance, declaration))
                        : derive(instance, declaration);
            case INVERSE -> {
                AggregateValue users = usage.inverse(instance, declaration);
                if (declaration.type().base() instanceof AggregateType type) {
                    yield users.as(type, 1);
                }
                yield users.size() == 1 ? users.get(0) : null;
            }
        };
    }

    private @Nullable Object derive(EntityValue instance, Attribute attribute) {
        Formula formula = derivations.get(attribute);
        if (formula == null) {
            Expression value = ((AttributeSyntax.Derived) attribute.syntax()).value();
            formula = formula(value, new LexicalScope(attribute.owner().scope(), attribute.owner()), attribute.type());
            derivations.put(attribute, formula);
        }
        meter.enter();
        Object value = formula.value(instance);
        meter.leave();
        return value;
    }
}
