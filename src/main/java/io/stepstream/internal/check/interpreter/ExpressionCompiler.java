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

/** Compiles expressions (clause 12). A faulty one fails only when it is reached. */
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

    public CompiledExpression compile(Expression expression, LexicalScope names) {
        CompiledExpression node;
        try {
            node = QueryCompiler.hoisted(expression, names, translate(expression, names));
        } catch (EvaluationException fault) {
            node = frame -> {
                throw fault;
            };
        }
        compiled.put(expression, node);
        return node;
    }

    CompiledExpression[] compile(List<Expression> expressions, LexicalScope names) {
        CompiledExpression[] nodes = new CompiledExpression[expressions.size()];
        Arrays.setAll(nodes, i -> compile(expressions.get(i), names));
        return nodes;
    }

    /** The node of a part of an expression that has been compiled, for the same frame as the whole. */
    public @Nullable CompiledExpression nodeOf(Expression expression) {
        return compiled.get(expression);
    }

    private CompiledExpression translate(Expression expression, LexicalScope names) {
        if (expression instanceof Expression.Reference reference) {
            return references.name(reference, names);
        } else if (expression instanceof Expression.Member member) {
            return references.member(member, names);
        } else if (expression instanceof Expression.Group group) {
            return references.group(group, names);
        } else if (expression instanceof Expression.Index index) {
            return references.index(index, names);
        } else if (expression instanceof Expression.Call call) {
            return call(call, names);
        } else if (expression instanceof Expression.Binary binary) {
            return operators.binary(binary, names);
        } else if (expression instanceof Expression.Unary unary) {
            return operators.unary(unary, names);
        } else if (expression instanceof Expression.Interval interval) {
            return operators.interval(interval, names);
        } else if (expression instanceof Expression.Query query) {
            return QueryCompiler.compile(query, names, evaluator);
        } else if (expression instanceof Expression.AggregateInitializer initializer) {
            return initializer(initializer, names);
        } else if (expression instanceof Expression.Self) {
            return frame -> frame.self;
        }
        return new CompiledExpression.Constant(literal(expression));
    }

    private static @Nullable Object literal(Expression expression) {
        if (expression instanceof Expression.IntegerLiteral integer) {
            return Arithmetic.integer(integer.digits());
        } else if (expression instanceof Expression.RealLiteral real) {
            return Double.parseDouble(real.digits());
        } else if (expression instanceof Expression.StringLiteral string) {
            return string.value();
        } else if (expression instanceof Expression.BinaryLiteral binary) {
            return new BinaryValue(binary.bits());
        }
        return expression instanceof Expression.LogicalLiteral logical ? logical.value() : null;
    }

    private CompiledExpression call(Expression.Call call, LexicalScope names) {
        if (BuiltInFunctions.has(call.name())) {
            // These only look at an aggregate, so a variable's own stays its own.
            Expression only = call.arguments().size() == 1 ? call.arguments().get(0) : null;
            boolean peeks =
                    only != null && Set.of("sizeof", "hiindex", "loindex").contains(call.name());
            CompiledExpression[] arguments = compile(call.arguments(), names);
            if (peeks) {
                arguments[0] = references.peeking(Objects.requireNonNull(only), names, arguments[0]);
            }
            return builtIns.compile(call, arguments);
        }
        CompiledExpression[] arguments = compile(call.arguments(), names);
        Routine function = references.function(call.name(), names);
        if (function != null) {
            return function.call(arguments, names, call.span());
        }
        Entity entity = references.entity(call.name(), names);
        if (entity != null) {
            return evaluator.constructors.of(entity, arguments, call.span());
        }
        DefinedType type = names.scope.type(call.name());
        if (type == null || arguments.length != 1) {
            throw new EvaluationException(call.span(), "the function " + call.name() + " is not declared");
        }
        return frame -> DefinedValue.wrap(RuntimeValues.plain(arguments[0].value(frame)), type);
    }

    private CompiledExpression initializer(Expression.AggregateInitializer initializer, LexicalScope names) {
        List<Expression.Element> elements = initializer.elements();
        CompiledExpression[] values = new CompiledExpression[elements.size()];
        @Nullable CompiledExpression[] counts = new CompiledExpression[elements.size()];
        boolean constant = true;
        for (int i = 0; i < values.length; i++) {
            Expression repetition = elements.get(i).repetition();
            values[i] = compile(elements.get(i).value(), names);
            counts[i] = repetition == null ? null : compile(repetition, names);
            constant &= values[i] instanceof CompiledExpression.Constant && repetition == null;
        }
        CompiledExpression node = frame -> {
            MemberList members = new MemberList(values.length);
            for (int i = 0; i < values.length; i++) {
                Object value = values[i].value(frame);
                CompiledExpression repetition = counts[i];
                Number count = repetition == null ? (Number) 1 : RuntimeValues.number(repetition.value(frame));
                if (count == null) {
                    return null;
                }
                evaluator.meter.requireRoom(members.size() + Math.min(count.longValue(), Integer.MAX_VALUE));
                evaluator.meter.spend(Math.max(0, count.longValue() / 4));
                for (int n = 0; n < count.longValue(); n++) {
                    members.add(value);
                }
            }
            return new AggregateValue(AggregateType.Kind.AGGREGATE, members);
        };
        if (values.length == 0) {
            return new CompiledExpression.Constant(AggregateValue.EMPTY);
        }
        return constant ? new CompiledExpression.Constant(node.value(new CallFrame(0, null, null))) : node;
    }
}
