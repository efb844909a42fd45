package io.stepstream.rules;

import io.stepstream.express.Expression;
import io.stepstream.schema.AggregateType;
import io.stepstream.schema.DefinedType;
import io.stepstream.schema.Entity;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compiles expressions (clause 12). A faulty one fails only when it is reached. */
final class ExpressionCompiler {
    final StaticTypes types;
    final References references;

    private final Evaluator evaluator;
    private final Operators operators;
    private final BuiltInFunctions builtIns;
    private final IdentityHashMap<Expression, Node> compiled = new IdentityHashMap<>();

    ExpressionCompiler(Evaluator evaluator) {
        this.evaluator = evaluator;
        this.types = new StaticTypes(evaluator.typeNames);
        this.references = new References(evaluator, this);
        this.operators = new Operators(evaluator, this);
        this.builtIns = new BuiltInFunctions(evaluator);
    }

    Node compile(Expression expression, Names names) {
        Node node;
        try {
            node = Queries.hoisted(expression, names, translate(expression, names));
        } catch (Fault fault) {
            node = frame -> {
                throw fault;
            };
        }
        compiled.put(expression, node);
        return node;
    }

    Node[] compile(List<Expression> expressions, Names names) {
        Node[] nodes = new Node[expressions.size()];
        Arrays.setAll(nodes, i -> compile(expressions.get(i), names));
        return nodes;
    }

    /** The node of a part of an expression that has been compiled, for the same frame as the whole. */
    @Nullable
    Node nodeOf(Expression expression) {
        return compiled.get(expression);
    }

    private Node translate(Expression expression, Names names) {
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
            return Queries.compile(query, names, evaluator);
        } else if (expression instanceof Expression.AggregateInitializer initializer) {
            return initializer(initializer, names);
        } else if (expression instanceof Expression.Self) {
            return frame -> frame.self;
        }
        return new Node.Constant(literal(expression));
    }

    private static @Nullable Object literal(Expression expression) {
        if (expression instanceof Expression.IntegerLiteral integer) {
            return Arithmetic.integer(integer.digits());
        } else if (expression instanceof Expression.RealLiteral real) {
            return Double.parseDouble(real.digits());
        } else if (expression instanceof Expression.StringLiteral string) {
            return string.value();
        } else if (expression instanceof Expression.BinaryLiteral binary) {
            return new Bits(binary.bits());
        }
        return expression instanceof Expression.LogicalLiteral logical ? logical.value() : null;
    }

    private Node call(Expression.Call call, Names names) {
        if (BuiltInFunctions.has(call.name())) {
            // These only look at an aggregate, so a variable's own stays its own.
            Expression only = call.arguments().size() == 1 ? call.arguments().get(0) : null;
            boolean peeks =
                    only != null && Set.of("sizeof", "hiindex", "loindex").contains(call.name());
            Node[] arguments = compile(call.arguments(), names);
            if (peeks) {
                arguments[0] = references.peeking(Objects.requireNonNull(only), names, arguments[0]);
            }
            return builtIns.compile(call, arguments);
        }
        Node[] arguments = compile(call.arguments(), names);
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
            throw new Fault(call.span(), "the function " + call.name() + " is not declared");
        }
        return frame -> Conformance.tagged(Values.plain(arguments[0].value(frame)), type);
    }

    private Node initializer(Expression.AggregateInitializer initializer, Names names) {
        List<Expression.Element> elements = initializer.elements();
        Node[] values = new Node[elements.size()];
        @Nullable Node[] counts = new Node[elements.size()];
        boolean constant = true;
        for (int i = 0; i < values.length; i++) {
            Expression repetition = elements.get(i).repetition();
            values[i] = compile(elements.get(i).value(), names);
            counts[i] = repetition == null ? null : compile(repetition, names);
            constant &= values[i] instanceof Node.Constant && repetition == null;
        }
        Node node = frame -> {
            Members members = new Members(values.length);
            for (int i = 0; i < values.length; i++) {
                Object value = values[i].value(frame);
                Node repetition = counts[i];
                Number count = repetition == null ? (Number) 1 : Values.number(repetition.value(frame));
                if (count == null) {
                    return null;
                }
                evaluator.meter.requireRoom(members.size() + Math.min(count.longValue(), Integer.MAX_VALUE));
                evaluator.meter.spend(Math.max(0, count.longValue() / 4));
                for (int n = 0; n < count.longValue(); n++) {
                    members.add(value);
                }
            }
            return new Aggregate(AggregateType.Kind.AGGREGATE, members);
        };
        if (values.length == 0) {
            return new Node.Constant(Aggregate.EMPTY);
        }
        return constant ? new Node.Constant(node.value(new Frame(0, null, null))) : node;
    }
}
