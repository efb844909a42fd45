package io.stepstream.internal.express;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses expressions (clause 12). */
final class ExpressionParser {
    private final TokenStream tokens;

    ExpressionParser(TokenStream tokens) {
        this.tokens = tokens;
    }

    /** expression = simple_expression [ rel_op_extended simple_expression ] . */
    Expression expression() {
        int start = tokens.offset();
        Expression left = simpleExpression();
        Operator operator = relationalOperator();
        if (operator == null) {
            return left;
        }
        tokens.advance();
        return new Expression.Binary(operator, left, simpleExpression(), tokens.spanFrom(start));
    }

    /** simple_expression = term { add_like_op term } . */
    Expression simpleExpression() {
        int start = tokens.offset();
        Expression left = term();
        for (Operator operator = addLikeOperator(); operator != null; operator = addLikeOperator()) {
            tokens.advance();
            left = new Expression.Binary(operator, left, term(), tokens.spanFrom(start));
        }
        return left;
    }

    /** term = factor { multiplication_like_op factor } . */
    private Expression term() {
        int start = tokens.offset();
        Expression left = factor();
        for (Operator operator = multiplyLikeOperator(); operator != null; operator = multiplyLikeOperator()) {
            tokens.advance();
            left = new Expression.Binary(operator, left, factor(), tokens.spanFrom(start));
        }
        return left;
    }

    /** factor = simple_factor [ '**' simple_factor ] . */
    private Expression factor() {
        int start = tokens.offset();
        Expression base = simpleFactor();
        return tokens.accept(TokenKind.POWER)
                ? new Expression.Binary(Operator.POWER, base, simpleFactor(), tokens.spanFrom(start))
                : base;
    }

    /**
     * simple_factor = aggregate_initializer | entity_constructor | enumeration_reference | interval | query_expression
     * | ( [ unary_op ] ( '(' expression ')' | primary ) ) .
     *
     * <p>Any of them may follow a unary operator or take a qualifier here, as other compilers allow.
     */
    private Expression simpleFactor() {
        tokens.enterNesting();
        int start = tokens.offset();
        Expression factor =
                switch (tokens.kind()) {
                    case NOT -> unary(Operator.NOT);
                    case PLUS -> unary(Operator.PLUS);
                    case MINUS -> unary(Operator.MINUS);
                    case OPEN_BRACKET -> aggregateInitializer();
                    case OPEN_BRACE -> interval();
                    case QUERY -> queryExpression();
                    case OPEN_PAREN -> parenthesized();
                    default -> tokens.atName() ? qualifiableFactor() : literal();
                };
        tokens.leaveNesting();
        return qualifiers(factor, start);
    }

    private Expression unary(Operator operator) {
        int start = tokens.advance().start();
        return new Expression.Unary(operator, simpleFactor(), tokens.spanFrom(start));
    }

    /** '(' expression ')' */
    Expression parenthesized() {
        tokens.expect(TokenKind.OPEN_PAREN);
        Expression inner = expression();
        tokens.expect(TokenKind.CLOSE_PAREN);
        return inner;
    }

    /** literal = binary_literal | logical_literal | real_literal | string_literal . Also SELF and '?'. */
    private Expression literal() {
        Span span = tokens.span();
        String text = tokens.text();
        Expression literal =
                switch (tokens.kind()) {
                    case INTEGER_LITERAL -> new Expression.IntegerLiteral(text, span);
                    case REAL_LITERAL -> new Expression.RealLiteral(text, span);
                    case STRING_LITERAL -> new Expression.StringLiteral(text, span);
                    case BINARY_LITERAL -> new Expression.BinaryLiteral(text, span);
                    case TRUE -> new Expression.LogicalLiteral(Expression.Logical.TRUE, span);
                    case FALSE -> new Expression.LogicalLiteral(Expression.Logical.FALSE, span);
                    case UNKNOWN -> new Expression.LogicalLiteral(Expression.Logical.UNKNOWN, span);
                    case QUESTION_MARK -> new Expression.Indeterminate(span);
                    case SELF -> new Expression.Self(span);
                    default -> throw tokens.unexpected("an expression");
                };
        tokens.advance();
        return literal;
    }

    /** qualifiable_factor = attribute_ref | constant_factor | function_call | general_ref | population . */
    private Expression qualifiableFactor() {
        Identifier name = tokens.name();
        return tokens.at(TokenKind.OPEN_PAREN)
                ? new Expression.Call(
                        name.text(),
                        actualParameterList(),
                        tokens.spanFrom(name.span().start()))
                : new Expression.Reference(name.text(), name.span());
    }

    /** actual_parameter_list = '(' [ parameter { ',' parameter } ] ')' . */
    List<Expression> actualParameterList() {
        tokens.expect(TokenKind.OPEN_PAREN);
        List<Expression> arguments = tokens.at(TokenKind.CLOSE_PAREN) ? List.of() : expressions();
        tokens.expectListEnd(TokenKind.CLOSE_PAREN);
        return arguments;
    }

    /** expression { ',' expression } */
    List<Expression> expressions() {
        List<Expression> expressions = new ArrayList<>();
        do {
            expressions.add(expression());
        } while (tokens.accept(TokenKind.COMMA));
        return List.copyOf(expressions);
    }

    /** general_ref { qualifier } */
    Expression qualifiedReference() {
        Identifier name = tokens.name();
        return qualifiers(
                new Expression.Reference(name.text(), name.span()), name.span().start());
    }

    /** qualifier = attribute_qualifier | group_qualifier | index_qualifier . */
    private Expression qualifiers(Expression first, int start) {
        Expression target = first;
        while (true) {
            if (tokens.accept(TokenKind.DOT)) {
                target = new Expression.Member(target, tokens.nameOrKeyword().text(), tokens.spanFrom(start));
            } else if (tokens.accept(TokenKind.BACKSLASH)) {
                target = new Expression.Group(target, tokens.name().text(), tokens.spanFrom(start));
            } else if (tokens.at(TokenKind.OPEN_BRACKET)) {
                target = indexQualifier(target, start);
            } else {
                return target;
            }
        }
    }

    /** index_qualifier = '[' index_1 [ ':' index_2 ] ']' . */
    private Expression indexQualifier(Expression target, int start) {
        tokens.enterNesting();
        tokens.expect(TokenKind.OPEN_BRACKET);
        Expression first = simpleExpression();
        Expression last = tokens.accept(TokenKind.COLON) ? simpleExpression() : null;
        tokens.expect(TokenKind.CLOSE_BRACKET);
        tokens.leaveNesting();
        return new Expression.Index(target, first, last, tokens.spanFrom(start));
    }

    /** aggregate_initializer = '[' [ element { ',' element } ] ']' . element = expression [ ':' repetition ] . */
    private Expression aggregateInitializer() {
        int start = tokens.advance().start();
        List<Expression.Element> elements = new ArrayList<>();
        if (!tokens.at(TokenKind.CLOSE_BRACKET)) {
            do {
                Expression value = expression();
                elements.add(new Expression.Element(value, tokens.accept(TokenKind.COLON) ? simpleExpression() : null));
            } while (tokens.accept(TokenKind.COMMA));
        }
        tokens.expectListEnd(TokenKind.CLOSE_BRACKET);
        return new Expression.AggregateInitializer(List.copyOf(elements), tokens.spanFrom(start));
    }

    /** interval = '{' interval_low interval_op interval_item interval_op interval_high '}' . */
    private Expression interval() {
        int start = tokens.advance().start();
        Expression low = simpleExpression();
        Operator lowOperator = intervalOperator();
        Expression item = simpleExpression();
        Operator highOperator = intervalOperator();
        Expression high = simpleExpression();
        tokens.expect(TokenKind.CLOSE_BRACE);
        return new Expression.Interval(low, lowOperator, item, highOperator, high, tokens.spanFrom(start));
    }

    /** interval_op = '&lt;' | '&lt;=' . */
    private Operator intervalOperator() {
        if (tokens.accept(TokenKind.LESS)) {
            return Operator.LESS;
        }
        if (tokens.accept(TokenKind.LESS_OR_EQUAL)) {
            return Operator.LESS_OR_EQUAL;
        }
        throw tokens.unexpected("'<' or '<='");
    }

    /** query_expression = QUERY '(' variable_id '&lt;*' aggregate_source '|' logical_expression ')' . */
    private Expression queryExpression() {
        int start = tokens.advance().start();
        tokens.expect(TokenKind.OPEN_PAREN);
        String variable = tokens.name().text();
        tokens.expect(TokenKind.DRAWN_FROM);
        Expression source = simpleExpression();
        tokens.expect(TokenKind.BAR);
        Expression condition = expression();
        tokens.expect(TokenKind.CLOSE_PAREN);
        return new Expression.Query(variable, source, condition, tokens.spanFrom(start));
    }

    /** rel_op_extended = rel_op | IN | LIKE . */
    private @Nullable Operator relationalOperator() {
        return switch (tokens.kind()) {
            case EQUAL -> Operator.EQUAL;
            case NOT_EQUAL -> Operator.NOT_EQUAL;
            case LESS -> Operator.LESS;
            case LESS_OR_EQUAL -> Operator.LESS_OR_EQUAL;
            case GREATER -> Operator.GREATER;
            case GREATER_OR_EQUAL -> Operator.GREATER_OR_EQUAL;
            case INSTANCE_EQUAL -> Operator.INSTANCE_EQUAL;
            case INSTANCE_NOT_EQUAL -> Operator.INSTANCE_NOT_EQUAL;
            case IN -> Operator.IN;
            case LIKE -> Operator.LIKE;
            default -> null;
        };
    }

    /** add_like_op = '+' | '-' | OR | XOR . */
    private @Nullable Operator addLikeOperator() {
        return switch (tokens.kind()) {
            case PLUS -> Operator.PLUS;
            case MINUS -> Operator.MINUS;
            case OR -> Operator.OR;
            case XOR -> Operator.XOR;
            default -> null;
        };
    }

    /** multiplication_like_op = '*' | '/' | DIV | MOD | AND | '||' . */
    private @Nullable Operator multiplyLikeOperator() {
        return switch (tokens.kind()) {
            case STAR -> Operator.TIMES;
            case SLASH -> Operator.DIVIDE;
            case DIV -> Operator.DIV;
            case MOD -> Operator.MOD;
            case AND -> Operator.AND;
            case DOUBLE_BAR -> Operator.COMBINE;
            default -> null;
        };
    }

    /** [ where_clause ]. where_clause = WHERE domain_rule ';' { domain_rule ';' } . */
    List<DomainRule> whereClause() {
        if (!tokens.acceptClause(TokenKind.WHERE)) {
            return List.of();
        }
        List<DomainRule> rules = new ArrayList<>();
        do {
            String message = tokens.message();
            rules.add(new DomainRule(tokens.label(rules.size() + 1), expression(), message));
            tokens.expect(TokenKind.SEMICOLON);
        } while (startsExpression());
        return List.copyOf(rules);
    }

    boolean startsExpression() {
        return switch (tokens.kind()) {
            case NOT, QUERY, SELF, TRUE, FALSE, UNKNOWN -> true;
            case END_OF_FILE -> false;
            default -> tokens.atName() || !tokens.kind().isKeyword();
        };
    }
}
