package io.stepstream.internal.schema.dictionary;

import io.stepstream.internal.express.Expression;
import io.stepstream.internal.express.TypeSyntax;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A collection type: an ARRAY, LIST, SET or BAG, or AGGREGATE, which stands for any of them. */
public final class AggregateType implements Type {

    public enum Kind {
        ARRAY,
        LIST,
        SET,
        BAG,
        AGGREGATE
    }

    private final TypeSyntax.Aggregate syntax;
    private final Kind kind;
    private final Type member;
    private final Scope scope;
    private final OptionalInt lower;
    private final OptionalInt upper;
    private final int minSize;
    private final int maxSize;

    AggregateType(TypeSyntax.Aggregate syntax, Kind kind, Type member, Scope scope) {
        this.syntax = syntax;
        this.kind = kind;
        this.member = member;
        this.scope = scope;
        TypeSyntax.Bounds bounds = syntax.bounds();
        lower = bounds == null ? OptionalInt.empty() : ConstantFolder.fold(bounds.lower(), scope);
        upper = bounds == null ? OptionalInt.empty() : ConstantFolder.fold(bounds.upper(), scope);
        if (bounds != null && lower.isPresent() && upper.isPresent() && lower.getAsInt() > upper.getAsInt()) {
            throw bounds.lower()
                    .span()
                    .error("the lower bound " + lower.getAsInt() + " is greater than the upper bound "
                            + upper.getAsInt());
        }
        if (kind == Kind.ARRAY && lower.isPresent() && upper.isPresent()) {
            minSize = (int) Math.min(Integer.MAX_VALUE, upper.getAsInt() + 1L - lower.getAsInt());
            maxSize = minSize;
        } else {
            minSize = kind == Kind.ARRAY ? 0 : Math.max(0, lower.orElse(0));
            maxSize = kind == Kind.ARRAY ? Integer.MAX_VALUE : Math.max(0, upper.orElse(Integer.MAX_VALUE));
        }
    }

    public Kind kind() {
        return kind;
    }

    public Type member() {
        return member;
    }

    /** Returns whether the members must be distinct: the type is a SET, or is declared UNIQUE. */
    public boolean unique() {
        return kind == Kind.SET || syntax.unique();
    }

    public boolean optionalMembers() {
        return syntax.optionalMembers();
    }

    /** Returns the minimum number of members, also for an ARRAY, or 0 if the bound is not constant. */
    public int minSize() {
        return minSize;
    }

    /** Returns the maximum number of members, or {@link Integer#MAX_VALUE} if the bound is open or not constant. */
    public int maxSize() {
        return maxSize;
    }

    /** Returns the lower bound if it is constant. For an ARRAY it is the first index. */
    public OptionalInt lowerBound() {
        return lower;
    }

    public OptionalInt upperBound() {
        return upper;
    }

    /** Returns the bounds as they are written. They may depend on the instance's attributes. */
    public TypeSyntax.@Nullable Bounds bounds() {
        return syntax.bounds();
    }

    /** Returns the scope in which the names in the bounds are looked up. */
    public Scope scope() {
        return scope;
    }

    @Override
    public String describe() {
        TypeSyntax.Bounds bounds = syntax.bounds();
        String range =
                bounds == null ? "" : " [" + bound(lower, bounds.lower()) + ":" + bound(upper, bounds.upper()) + "]";
        return kind + range + " OF " + (optionalMembers() ? "OPTIONAL " : "") + (syntax.unique() ? "UNIQUE " : "")
                + member.describe();
    }

    private static String bound(OptionalInt value, Expression expression) {
        return value.isPresent()
                ? Integer.toString(value.getAsInt())
                : expression.span().text();
    }

    @Override
    public String toString() {
        return describe();
    }
}
