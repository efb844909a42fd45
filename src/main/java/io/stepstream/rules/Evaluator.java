package io.stepstream.rules;

import io.stepstream.express.AttributeSyntax;
import io.stepstream.express.Declaration;
import io.stepstream.express.Expression;
import io.stepstream.model.Store;
import io.stepstream.schema.AggregateType;
import io.stepstream.schema.Attribute;
import io.stepstream.schema.Declared;
import io.stepstream.schema.Dictionary;
import io.stepstream.schema.Type;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that the rules of one document share. It is for one thread. */
final class Evaluator {
    private static final int LARGEST_VALUE = 4 << 20;

    final Dictionary dictionary;
    final Meter meter;
    final Memo memo;
    final Population population;
    final Usage usage;
    final TypeNames typeNames;
    final AggregateOperators aggregates;
    final Comparison comparison;
    final Constructors constructors;
    final ExpressionCompiler compiler;

    private final Map<Attribute, Formula> derivations = new HashMap<>();
    private final IdentityHashMap<Declaration, Routine> routines = new IdentityHashMap<>();

    /** An expression outside any algorithm, with the names that it was compiled in. */
    record Formula(Node node, Names names) {
        Frame frame(@Nullable Object self) {
            return new Frame(names.unit.size(), self, null);
        }

        @Nullable
        Object value(@Nullable Object self) {
            return node.value(frame(self));
        }
    }

    Evaluator(Store store) {
        dictionary = store.types().dictionary();
        meter = new Meter(LARGEST_VALUE + 2L * store.size());
        memo = new Memo(meter);
        population = new Population(store);
        usage = new Usage(store, population, meter, memo);
        typeNames = new TypeNames(dictionary);
        aggregates = new AggregateOperators(meter);
        comparison = new Comparison(population, meter, aggregates);
        constructors = new Constructors(dictionary, population);
        compiler = new ExpressionCompiler(this);
    }

    /** Compiles an expression whose value is to be of a type, if one is given. */
    Formula formula(Expression expression, Names names, @Nullable Type type) {
        Node node = compiler.compile(expression, names);
        Conformance.Fit fit = Conformance.to(type, names, compiler);
        return new Formula(frame -> fit.apply(node.value(frame), frame), names);
    }

    Routine routine(Declared<? extends Declaration> declared) {
        return routines.computeIfAbsent(
                declared.syntax(), syntax -> new Routine(this, syntax, new Names(declared.scope(), null)));
    }

    /** The value of an attribute of any kind; indeterminate if the instance has none such. */
    @Nullable
    Object attribute(EntityValue instance, Shape.@Nullable Access access) {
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
                        ? memo.recall(new Memo.Key(declaration, instance), () -> derive(instance, declaration))
                        : derive(instance, declaration);
            case INVERSE -> {
                Aggregate users = usage.inverse(instance, declaration);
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
            formula = formula(value, new Names(attribute.owner().scope(), attribute.owner()), attribute.type());
            derivations.put(attribute, formula);
        }
        meter.enter();
        Object value = formula.value(instance);
        meter.leave();
        return value;
    }
}
