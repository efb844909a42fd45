package io.stepstream.internal.check.interpreter;

import io.stepstream.internal.check.interpreter.value.AggregateValue;
import io.stepstream.internal.check.interpreter.value.Arithmetic;
import io.stepstream.internal.check.interpreter.value.BinaryValue;
import io.stepstream.internal.check.interpreter.value.DefinedValue;
import io.stepstream.internal.check.interpreter.value.EvaluationException;
import io.stepstream.internal.check.interpreter.value.MemberList;
import io.stepstream.internal.check.interpreter.value.RuntimeValues;
import io.stepstream.internal.express.Expression;
import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.DefinedType;
import io.stepstream.internal.schema.dictionary.Entity;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compiles expressions (clause 12). An invalid expression compiles to code that throws only when it is evaluated. */
public final class ExpressionCompiler {
    final StaticTypes types;
    public final ReferenceCompiler references;

    private final Evaluator evaluator;
    private final OperatorCompiler operators;
    private final BuiltInFunctions builtIns;
    private final IdentityHashMap<Expression, CompiledExpression> compiled = new IdentityHashMap<>();

    ExpressionCompiler(Evaluator evaluator) {
        this.evaluator = evaluator;
        this.types = new StaticTypes(evaluator.typeNames);
        this.references = new ReferenceCompiler(evaluator, this);
        this.operators = new OperatorCompiler(evaluator, this);
        this.builtIns = new BuiltInFunctions(evaluator);
    }

    public CompiledExpression compile(Expression expression, LexicalScope scope) {
        CompiledExpression node;
        try {
            node = QueryCompiler.hoistIfInvariant(expression, scope, translate(expression, scope));
        } catch (EvaluationException failure) {
            node = frame -> {
                throw failure;
            };
        }
        compiled.put(expression, node);
        return node;
    }

    CompiledExpression[] compile(List<Expression> expressions, LexicalScope scope) {
        CompiledExpression[] nodes = new CompiledExpression[expressions.size()];
        Arrays.setAll(nodes, i -> compile(expressions.get(i), scope));
        return nodes;
    }

    /**
     * Returns the compiled form of a subexpression, or null if it has not been compiled. It must be evaluated in the
     * frame of the expression that contains it.
     */
    public @Nullable CompiledExpression findCompiled(Expression expression) {
        return compiled.get(expression);
    }

    private CompiledExpression translate(Expression expression, LexicalScope scope) {
        if (expression instanceof Expression.Reference reference) {
            return references.name(reference, scope);
        } else if (expression instanceof Expression.Member member) {
            return references.member(member, scope);
        } else if (expression instanceof Expression.Group group) {
            return references.group(group, scope);
        } else if (expression instanceof Expression.Index index) {
            return references.index(index, scope);
        } else if (expression instanceof Expression.Call call) {
            return call(call, scope);
        } else if (expression instanceof Expression.Binary binary) {
            return operators.binary(binary, scope);
        } else if (expression instanceof Expression.Unary unary) {
            return operators.unary(unary, scope);
        } else if (expression instanceof Expression.Interval interval) {
            return operators.interval(interval, scope);
        } else if (expression instanceof Expression.Query query) {
            return QueryCompiler.compile(query, scope, evaluator);
        } else if (expression instanceof Expression.AggregateInitializer initializer) {
            return initializer(initializer, scope);
        } else if (expression instanceof Expression.Self) {
            return frame -> frame.self;
        }
        return new CompiledExpression.Constant(literal(expression));
    }

    private static @Nullable Object literal(Expression expression) {
        if (expression instanceof Expression.IntegerLiteral integer) {
            return Arithmetic.parseInteger(integer.digits());
        } else if (expression instanceof Expression.RealLiteral real) {
            return Double.parseDouble(real.digits());
        } else if (expression instanceof Expression.StringLiteral string) {
            return string.value();
        } else if (expression instanceof Expression.BinaryLiteral binary) {
            return new BinaryValue(binary.bits());
        }
        return expression instanceof Expression.LogicalLiteral logical ? logical.value() : null;
    }

    private CompiledExpression call(Expression.Call call, LexicalScope scope) {
        if (BuiltInFunctions.isBuiltIn(call.name())) {
            // These functions do not keep their argument, so an aggregate in a variable can stay exclusive.
            Expression only = call.arguments().size() == 1 ? call.arguments().get(0) : null;
            boolean readsOnly =
                    only != null && Set.of("sizeof", "hiindex", "loindex").contains(call.name());
            CompiledExpression[] arguments = compile(call.arguments(), scope);
            if (readsOnly) {
                arguments[0] = references.withoutSharing(Objects.requireNonNull(only), scope, arguments[0]);
            }
            return builtIns.compile(call, arguments);
        }
        CompiledExpression[] arguments = compile(call.arguments(), scope);
        Routine function = references.findFunction(call.name(), scope);
        if (function != null) {
            return function.compileCall(arguments, scope, call.span());
        }
        Entity entity = references.findEntity(call.name(), scope);
        if (entity != null) {
            return evaluator.constructors.compile(entity, arguments, call.span());
        }
        DefinedType type = scope.schemaScope.type(call.name());
        if (type == null || arguments.length != 1) {
            throw new EvaluationException(call.span(), "the function " + call.name() + " is not declared");
        }
        return frame -> DefinedValue.wrap(RuntimeValues.unwrap(arguments[0].evaluate(frame)), type);
    }

    private CompiledExpression initializer(Expression.AggregateInitializer initializer, LexicalScope scope) {
        List<Expression.Element> elements = initializer.elements();
        CompiledExpression[] values = new CompiledExpression[elements.size()];
        @Nullable CompiledExpression[] counts = new CompiledExpression[elements.size()];
        boolean constant = true;
        for (int i = 0; i < values.length; i++) {
            Expression repetition = elements.get(i).repetition();
            values[i] = compile(elements.get(i).value(), scope);
            counts[i] = repetition == null ? null : compile(repetition, scope);
            constant &= values[i] instanceof CompiledExpression.Constant && repetition == null;
        }
        CompiledExpression node = frame -> {
            MemberList members = new MemberList(values.length);
            for (int i = 0; i < values.length; i++) {
                Object value = values[i].evaluate(frame);
                CompiledExpression repetition = counts[i];
                Number count = repetition == null ? (Number) 1 : RuntimeValues.asNumber(repetition.evaluate(frame));
                if (count == null) {
                    return null;
                }
                evaluator.budget.checkValueSize(members.size() + Math.min(count.longValue(), Integer.MAX_VALUE));
                evaluator.budget.spend(Math.max(0, count.longValue() / 4));
                for (int n = 0; n < count.longValue(); n++) {
                    members.add(value);
                }
            }
            return new AggregateValue(AggregateType.Kind.AGGREGATE, members);
        };
        if (values.length == 0) {
            return new CompiledExpression.Constant(AggregateValue.EMPTY);
        }
        return constant ? new CompiledExpression.Constant(node.evaluate(new CallFrame(0, null, null))) : node;
    }
}
