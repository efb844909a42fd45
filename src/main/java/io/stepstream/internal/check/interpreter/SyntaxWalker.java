package io.stepstream.internal.check.interpreter;

import io.stepstream.internal.express.Expression;
import io.stepstream.internal.express.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists and searches the parts of EXPRESS expressions and statements. */
public final class SyntaxWalker {
    private SyntaxWalker() {}

    static boolean isName(Expression expression, String name) {
        return expression instanceof Expression.Reference reference
                && reference.name().equals(name);
    }

    static boolean mentions(Expression expression, String name) {
        return flatten(expression).stream().anyMatch(part -> isName(part, name));
    }

    /** Returns {@code x} if the expression is the call {@code function(x)}, and otherwise null. */
    public static @Nullable Expression argumentOf(Expression expression, String function) {
        return expression instanceof Expression.Call call
                        && call.name().equals(function)
                        && call.arguments().size() == 1
                ? call.arguments().get(0)
                : null;
    }

    /** Returns the expression and all its subexpressions. */
    static List<Expression> flatten(Expression root) {
        List<Expression> all = new ArrayList<>(List.of(root));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(children(all.get(i)));
        }
        return all;
    }

    /** Returns the statements and all statements nested in them. */
    static List<Statement> flatten(List<Statement> roots) {
        List<Statement> all = new ArrayList<>(roots);
        for (int i = 0; i < all.size(); i++) {
            all.addAll(children(all.get(i)));
        }
        return all;
    }

    public static List<Expression> children(Expression expression) {
        if (expression instanceof Expression.Call call) {
            return call.arguments();
        } else if (expression instanceof Expression.Member member) {
            return List.of(member.target());
        } else if (expression instanceof Expression.Group group) {
            return List.of(group.target());
        } else if (expression instanceof Expression.Index index) {
            return nonNull(index.target(), index.first(), index.last());
        } else if (expression instanceof Expression.Unary unary) {
            return List.of(unary.operand());
        } else if (expression instanceof Expression.Binary binary) {
            return List.of(binary.left(), binary.right());
        } else if (expression instanceof Expression.Interval interval) {
            return List.of(interval.low(), interval.item(), interval.high());
        } else if (expression instanceof Expression.Query query) {
            return List.of(query.source(), query.condition());
        }
        List<Expression> children = new ArrayList<>();
        if (expression instanceof Expression.AggregateInitializer initializer) {
            initializer.elements().forEach(element -> children.addAll(nonNull(element.value(), element.repetition())));
        }
        return children;
    }

    /** Returns the expressions of the statement itself, without those of nested statements. */
    static List<Expression> expressions(Statement statement) {
        if (statement instanceof Statement.Alias alias) {
            return List.of(alias.target());
        } else if (statement instanceof Statement.Assignment assignment) {
            return List.of(assignment.target(), assignment.value());
        } else if (statement instanceof Statement.If test) {
            return List.of(test.condition());
        } else if (statement instanceof Statement.ProcedureCall call) {
            return call.arguments();
        } else if (statement instanceof Statement.Return end) {
            return nonNull(end.value());
        }
        List<Expression> all = new ArrayList<>();
        if (statement instanceof Statement.Case choice) {
            all.add(choice.selector());
            choice.actions().forEach(action -> all.addAll(action.labels()));
        } else if (statement instanceof Statement.Repeat loop) {
            Statement.Increment count = loop.increment();
            all.addAll(nonNull(loop.whileCondition(), loop.untilCondition()));
            all.addAll(count == null ? List.of() : nonNull(count.from(), count.to(), count.by()));
        }
        return all;
    }

    private static List<Statement> children(Statement statement) {
        List<Statement> children = new ArrayList<>();
        if (statement instanceof Statement.Alias alias) {
            children.addAll(alias.body());
        } else if (statement instanceof Statement.Compound compound) {
            children.addAll(compound.body());
        } else if (statement instanceof Statement.Repeat loop) {
            children.addAll(loop.body());
        } else if (statement instanceof Statement.If test) {
            children.addAll(test.then());
            children.addAll(test.otherwise());
        } else if (statement instanceof Statement.Case choice) {
            choice.actions().forEach(action -> children.add(action.statement()));
            if (choice.otherwise() != null) {
                children.add(choice.otherwise());
            }
        }
        return children;
    }

    private static List<Expression> nonNull(@Nullable Expression... expressions) {
        List<Expression> present = new ArrayList<>();
        for (Expression expression : expressions) {
            if (expression != null) {
                present.add(expression);
            }
        }
        return present;
    }
}
