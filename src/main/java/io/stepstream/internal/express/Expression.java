package io.stepstream.internal.express;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression (clause 12). Its span lets a message quote it. The parser limits nesting, but not the length of a chain
 * such as {@code a + b + c}, which becomes a left-leaning tree as deep as the chain is long.
 */
public sealed interface Expression {
    Span span();

    /** The three values of LOGICAL, in their order. */
    enum Logical {
        FALSE,
        UNKNOWN,
        TRUE
    }

    record IntegerLiteral(String digits, Span span) implements Expression {}

    record RealLiteral(String digits, Span span) implements Expression {}

    record StringLiteral(String value, Span span) implements Expression {}

    record BinaryLiteral(String bits, Span span) implements Expression {}

    record LogicalLiteral(Logical value, Span span) implements Expression {}

    /** {@code ?}, the indeterminate value, which is EXPRESS's null. */
    record Indeterminate(Span span) implements Expression {}

    record Self(Span span) implements Expression {}

    /**
     * A bare name: an attribute, variable, parameter, constant (including PI and CONST_E), enumeration item,
     * population, type or function without parameters. Which of these it is depends on the scope.
     */
    record Reference(String name, Span span) implements Expression {}

    /** A call of a function, built-in or declared, or an entity constructor: the two are written alike. */
    record Call(String name, List<Expression> arguments, Span span) implements Expression {}

    /** {@code target.name}: an attribute or, where the target names a type, an enumeration item. */
    record Member(Expression target, String name, Span span) implements Expression {}

    /** {@code target\entity}: the part of an instance that belongs to one of its entities. */
    record Group(Expression target, String entity, Span span) implements Expression {}

    /** {@code target[first]} or {@code target[first:last]} */
    record Index(
            Expression target, Expression first, @Nullable Expression last, Span span) implements Expression {}

    record Unary(Operator operator, Expression operand, Span span) implements Expression {}

    record Binary(Operator operator, Expression left, Expression right, Span span) implements Expression {}

    /** As in <code>{low &lt; item &lt;= high}</code>. */
    record Interval(
            Expression low, Operator lowOperator, Expression item, Operator highOperator, Expression high, Span span)
            implements Expression {}

    record Query(String variable, Expression source, Expression condition, Span span) implements Expression {}

    /** {@code [a, b : 3]} */
    record AggregateInitializer(List<Element> elements, Span span) implements Expression {}

    record Element(Expression value, @Nullable Expression repetition) {}
}
