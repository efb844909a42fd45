package io.stepstream.internal.express;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement of a function, procedure or global rule (clause 13). */
public sealed interface Statement {

    record Alias(String variable, Expression target, List<Statement> body) implements Statement {}

    record Assignment(Expression target, Expression value) implements Statement {}

    record Case(
            Expression selector,
            List<CaseAction> actions,
            @Nullable Statement otherwise) implements Statement {}

    record CaseAction(List<Expression> labels, Statement statement) {}

    /** BEGIN ... END. The null statement, a lone semicolon, is one with an empty body. */
    record Compound(List<Statement> body) implements Statement {}

    record Escape() implements Statement {}

    record If(Expression condition, List<Statement> then, List<Statement> otherwise) implements Statement {}

    /** A call of a declared procedure, or of INSERT or REMOVE. */
    record ProcedureCall(String name, List<Expression> arguments, Span span) implements Statement {}

    record Repeat(
            @Nullable Increment increment,
            @Nullable Expression whileCondition,
            @Nullable Expression untilCondition,
            List<Statement> body)
            implements Statement {}

    record Increment(
            String variable,
            Expression from,
            Expression to,
            @Nullable Expression by) {}

    record Return(@Nullable Expression value) implements Statement {}

    record Skip() implements Statement {}
}
