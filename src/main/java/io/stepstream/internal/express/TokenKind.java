package io.stepstream.internal.express;

import org.jspecify.annotations.Nullable;

/**
 * The kinds of token. A keyword's constant has the keyword as its name. The built-in functions, procedures and
 * constants are not keywords here, because they parse like names and real schemas have attributes such as
 * {@code value}.
 */
enum TokenKind {
    NAME("a name"),
    INTEGER_LITERAL("an integer"),
    REAL_LITERAL("a real number"),
    STRING_LITERAL("a string"),
    BINARY_LITERAL("a binary"),
    END_OF_FILE("the end of the file"),

    SEMICOLON("';'"),
    COLON("':'"),
    COMMA("','"),
    DOT("'.'"),
    BACKSLASH("'\\'"),
    QUESTION_MARK("'?'"),
    OPEN_PAREN("'('"),
    CLOSE_PAREN("')'"),
    OPEN_BRACKET("'['"),
    CLOSE_BRACKET("']'"),
    OPEN_BRACE("'{'"),
    CLOSE_BRACE("'}'"),
    PLUS("'+'"),
    MINUS("'-'"),
    STAR("'*'"),
    SLASH("'/'"),
    POWER("'**'"),
    BAR("'|'"),
    DOUBLE_BAR("'||'"),
    EQUAL("'='"),
    NOT_EQUAL("'<>'"),
    LESS("'<'"),
    LESS_OR_EQUAL("'<='"),
    GREATER("'>'"),
    GREATER_OR_EQUAL("'>='"),
    INSTANCE_EQUAL("':=:'"),
    INSTANCE_NOT_EQUAL("':<>:'"),
    ASSIGN("':='"),
    DRAWN_FROM("'<*'"),

    ABSTRACT,
    AGGREGATE,
    ALIAS,
    AND,
    ANDOR,
    ARRAY,
    AS,
    BAG,
    BASED_ON,
    BEGIN,
    BINARY,
    BOOLEAN,
    BY,
    CASE,
    CONSTANT,
    DERIVE,
    DIV,
    ELSE,
    END,
    END_ALIAS,
    END_CASE,
    END_CONSTANT,
    END_ENTITY,
    END_FUNCTION,
    END_IF,
    END_LOCAL,
    END_PROCEDURE,
    END_REPEAT,
    END_RULE,
    END_SCHEMA,
    END_SUBTYPE_CONSTRAINT,
    END_TYPE,
    ENTITY,
    ENUMERATION,
    ESCAPE,
    EXTENSIBLE,
    FALSE,
    FIXED,
    FOR,
    FROM,
    FUNCTION,
    GENERIC,
    GENERIC_ENTITY,
    IF,
    IN,
    INTEGER,
    INVERSE,
    LIKE,
    LIST,
    LOCAL,
    LOGICAL,
    MOD,
    NOT,
    NUMBER,
    OF,
    ONEOF,
    OPTIONAL,
    OR,
    OTHERWISE,
    PROCEDURE,
    QUERY,
    REAL,
    REFERENCE,
    RENAMED,
    REPEAT,
    RETURN,
    RULE,
    SCHEMA,
    SELECT,
    SELF,
    SET,
    SKIP,
    STRING,
    SUBTYPE,
    SUBTYPE_CONSTRAINT,
    SUPERTYPE,
    THEN,
    TO,
    TOTAL_OVER,
    TRUE,
    TYPE,
    UNIQUE,
    UNKNOWN,
    UNTIL,
    USE,
    VAR,
    WHERE,
    WHILE,
    WITH,
    XOR;

    private final @Nullable String description;

    TokenKind(String description) {
        this.description = description;
    }

    TokenKind() {
        this.description = null;
    }

    boolean isKeyword() {
        return description == null;
    }

    /**
     * Returns whether the token can be a name. A schema for the 1994 edition may use words as names that the 2004
     * edition reserves.
     */
    boolean canBeName() {
        return this == NAME || this == WITH || this == BASED_ON || this == EXTENSIBLE || this == TOTAL_OVER;
    }

    String describe() {
        return description == null ? name() : description;
    }
}
