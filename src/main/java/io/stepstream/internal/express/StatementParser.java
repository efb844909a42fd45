package io.stepstream.internal.express;

import java.util.ArrayList;
import java.util.List;

/** Parses statements (clause 13). */
final class StatementParser {
    private final TokenStream tokens;
    private final ExpressionParser expressions;

    StatementParser(TokenStream tokens, ExpressionParser expressions) {
        this.tokens = tokens;
        this.expressions = expressions;
    }

    /** { stmt } */
    List<Statement> statements() {
        List<Statement> statements = new ArrayList<>();
        while (startsStatement()) {
            statements.add(statement());
        }
        return List.copyOf(statements);
    }

    private boolean startsStatement() {
        return switch (tokens.kind()) {
            case ALIAS, CASE, BEGIN, ESCAPE, IF, SEMICOLON, REPEAT, RETURN, SKIP -> true;
            default -> tokens.atName();
        };
    }

    /**
     * stmt = alias_stmt | assignment_stmt | case_stmt | compound_stmt | escape_stmt | if_stmt | null_stmt |
     * procedure_call_stmt | repeat_stmt | return_stmt | skip_stmt .
     */
    private Statement statement() {
        if (!startsStatement()) {
            throw tokens.unexpected("a statement");
        }
        tokens.enterNesting();
        Statement statement =
                switch (tokens.kind()) {
                    case ALIAS -> aliasStatement();
                    case CASE -> caseStatement();
                    case BEGIN -> compoundStatement();
                    case ESCAPE -> keywordStatement(new Statement.Escape());
                    case IF -> ifStatement();
                    case SEMICOLON -> nullStatement();
                    case REPEAT -> repeatStatement();
                    case RETURN -> returnStatement();
                    case SKIP -> keywordStatement(new Statement.Skip());
                    default ->
                        tokens.followedBy(TokenKind.OPEN_PAREN) || tokens.followedBy(TokenKind.SEMICOLON)
                                ? procedureCallStatement()
                                : assignmentStatement();
                };
        tokens.leaveNesting();
        return statement;
    }

    /** alias_stmt = ALIAS variable_id FOR general_ref { qualifier } ';' stmt { stmt } END_ALIAS ';' . */
    private Statement aliasStatement() {
        tokens.expect(TokenKind.ALIAS);
        String variable = tokens.name().text();
        tokens.expect(TokenKind.FOR);
        Expression target = expressions.qualifiedReference();
        tokens.expect(TokenKind.SEMICOLON);
        return new Statement.Alias(variable, target, statementsUpTo(TokenKind.END_ALIAS));
    }

    /** assignment_stmt = general_ref { qualifier } ':=' expression ';' . */
    private Statement assignmentStatement() {
        Expression target = expressions.qualifiedReference();
        tokens.expect(TokenKind.ASSIGN);
        Expression value = expressions.expression();
        tokens.expect(TokenKind.SEMICOLON);
        return new Statement.Assignment(target, value);
    }

    /** case_stmt = CASE selector OF { case_action } [ OTHERWISE ':' stmt ] END_CASE ';' . */
    private Statement caseStatement() {
        tokens.expect(TokenKind.CASE);
        Expression selector = expressions.expression();
        tokens.expect(TokenKind.OF);
        List<Statement.CaseAction> actions = new ArrayList<>();
        while (expressions.startsExpression()) {
            actions.add(caseAction());
        }
        Statement otherwise = null;
        if (tokens.accept(TokenKind.OTHERWISE)) {
            tokens.expect(TokenKind.COLON);
            otherwise = statement();
        }
        tokens.expectEnd(TokenKind.END_CASE, "a case label");
        return new Statement.Case(selector, List.copyOf(actions), otherwise);
    }

    /** case_action = case_label { ',' case_label } ':' stmt . */
    private Statement.CaseAction caseAction() {
        List<Expression> labels = expressions.expressions();
        tokens.expectListEnd(TokenKind.COLON);
        return new Statement.CaseAction(labels, statement());
    }

    /** compound_stmt = BEGIN stmt { stmt } END ';' . */
    private Statement compoundStatement() {
        tokens.expect(TokenKind.BEGIN);
        return new Statement.Compound(statementsUpTo(TokenKind.END));
    }

    /** escape_stmt = ESCAPE ';' . skip_stmt = SKIP ';' . */
    private Statement keywordStatement(Statement statement) {
        tokens.advance();
        tokens.expect(TokenKind.SEMICOLON);
        return statement;
    }

    /** if_stmt = IF logical_expression THEN stmt { stmt } [ ELSE stmt { stmt } ] END_IF ';' . */
    private Statement ifStatement() {
        tokens.expect(TokenKind.IF);
        Expression condition = expressions.expression();
        tokens.expect(TokenKind.THEN);
        List<Statement> then = statements();
        List<Statement> otherwise = tokens.accept(TokenKind.ELSE) ? statements() : List.of();
        tokens.expectEnd(TokenKind.END_IF, "a statement");
        return new Statement.If(condition, then, otherwise);
    }

    /** null_stmt = ';' . */
    private Statement nullStatement() {
        tokens.expect(TokenKind.SEMICOLON);
        return new Statement.Compound(List.of());
    }

    /** procedure_call_stmt = ( built_in_procedure | procedure_ref ) [ actual_parameter_list ] ';' . */
    private Statement procedureCallStatement() {
        Identifier name = tokens.name();
        List<Expression> arguments = tokens.at(TokenKind.OPEN_PAREN) ? expressions.actualParameterList() : List.of();
        Span span = tokens.spanFrom(name.span().start());
        tokens.expect(TokenKind.SEMICOLON);
        return new Statement.ProcedureCall(name.text(), arguments, span);
    }

    /**
     * repeat_stmt = REPEAT [ increment_control ] [ while_control ] [ until_control ] ';' stmt { stmt } END_REPEAT ';' .
     */
    private Statement repeatStatement() {
        tokens.expect(TokenKind.REPEAT);
        Statement.Increment increment = tokens.atName() ? incrementControl() : null;
        Expression whileCondition = tokens.accept(TokenKind.WHILE) ? expressions.expression() : null;
        Expression untilCondition = tokens.accept(TokenKind.UNTIL) ? expressions.expression() : null;
        tokens.expect(TokenKind.SEMICOLON);
        return new Statement.Repeat(increment, whileCondition, untilCondition, statementsUpTo(TokenKind.END_REPEAT));
    }

    /** increment_control = variable_id ':=' bound_1 TO bound_2 [ BY increment ] . */
    private Statement.Increment incrementControl() {
        String variable = tokens.name().text();
        tokens.expect(TokenKind.ASSIGN);
        Expression from = expressions.simpleExpression();
        tokens.expect(TokenKind.TO);
        Expression to = expressions.simpleExpression();
        Expression by = tokens.accept(TokenKind.BY) ? expressions.simpleExpression() : null;
        return new Statement.Increment(variable, from, to, by);
    }

    /** return_stmt = RETURN [ '(' expression ')' ] ';' . */
    private Statement returnStatement() {
        tokens.expect(TokenKind.RETURN);
        Expression value = tokens.at(TokenKind.SEMICOLON) ? null : expressions.expression();
        tokens.expect(TokenKind.SEMICOLON);
        return new Statement.Return(value);
    }

    private List<Statement> statementsUpTo(TokenKind end) {
        List<Statement> body = statements();
        tokens.expectEnd(end, "a statement");
        return body;
    }
}
