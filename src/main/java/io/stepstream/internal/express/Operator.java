package io.stepstream.internal.express;

/** The operators of clause 12. PLUS and MINUS are both unary and binary. */
public enum Operator {
    NOT,
    PLUS,
    MINUS,
    TIMES,
    DIVIDE,
    DIV,
    MOD,
    POWER,
    AND,
    OR,
    XOR,
    /** {@code ||}, which builds a complex instance. */
    COMBINE,
    EQUAL,
    NOT_EQUAL,
    LESS,
    LESS_OR_EQUAL,
    GREATER,
    GREATER_OR_EQUAL,
    /** {@code :=:} */
    INSTANCE_EQUAL,
    /** {@code :<>:} */
    INSTANCE_NOT_EQUAL,
    IN,
    LIKE
}
