package io.stepstream.internal.express;

import java.util.ArrayList;
import java.util.List;

/** Parses declarations (clause 9). Entities are left to {@link EntityParser}. */
final class DeclarationParser {
    private final TokenStream tokens;
    private final ExpressionParser expressions;
    private final TypeParser types;
    private final EntityParser entities;
    private final StatementParser statements;

    DeclarationParser(TokenStream tokens) {
        this.tokens = tokens;
        this.expressions = new ExpressionParser(tokens);
        this.types = new TypeParser(tokens, expressions);
        this.entities = new EntityParser(tokens, expressions, types);
        this.statements = new StatementParser(tokens, expressions);
    }

    /**
     * { constant_decl | declaration | rule_decl }. declaration = entity_decl | function_decl | procedure_decl |
     * subtype_constraint_decl | type_decl .
     */
    List<Declaration> declarations(boolean inSchema) {
        List<Declaration> declarations = new ArrayList<>();
        while (inSchema || !tokens.at(TokenKind.RULE)) {
            switch (tokens.kind()) {
                case CONSTANT -> constantDeclaration(declarations);
                case TYPE -> declarations.add(typeDeclaration());
                case ENTITY -> declarations.add(entities.entityDeclaration());
                case SUBTYPE_CONSTRAINT -> declarations.add(entities.subtypeConstraintDeclaration());
                case FUNCTION -> declarations.add(functionDeclaration());
                case PROCEDURE -> declarations.add(procedureDeclaration());
                case RULE -> declarations.add(ruleDeclaration());
                default -> {
                    return List.copyOf(declarations);
                }
            }
        }
        return List.copyOf(declarations);
    }

    /**
     * constant_decl = CONSTANT constant_body { constant_body } END_CONSTANT ';' . constant_body = constant_id ':'
     * instantiable_type ':=' expression ';' .
     */
    private void constantDeclaration(List<Declaration> declarations) {
        tokens.expect(TokenKind.CONSTANT);
        while (tokens.atName()) {
            Identifier name = tokens.name();
            tokens.expect(TokenKind.COLON);
            TypeSyntax type = types.parameterType();
            tokens.expect(TokenKind.ASSIGN);
            declarations.add(new Declaration.Constant(name, type, expressions.expression()));
            tokens.expect(TokenKind.SEMICOLON);
        }
        tokens.expectEnd(TokenKind.END_CONSTANT, "a constant");
    }

    /** type_decl = TYPE type_id '=' underlying_type ';' [ where_clause ] END_TYPE ';' . */
    private Declaration typeDeclaration() {
        tokens.expect(TokenKind.TYPE);
        Identifier name = tokens.name();
        tokens.expect(TokenKind.EQUAL);
        TypeSyntax underlying = types.underlyingType();
        tokens.expect(TokenKind.SEMICOLON);
        List<DomainRule> where = expressions.whereClause();
        tokens.expectEnd(TokenKind.END_TYPE, where.isEmpty() ? "WHERE" : "a rule");
        return new Declaration.Type(name, underlying, where);
    }

    /**
     * function_decl = FUNCTION function_id [ '(' formal_parameter { ';' formal_parameter } ')' ] ':' parameter_type ';'
     * algorithm_head stmt { stmt } END_FUNCTION ';' .
     */
    private Declaration functionDeclaration() {
        tokens.expect(TokenKind.FUNCTION);
        Identifier name = tokens.name();
        List<Declaration.Parameter> parameters = formalParameters(/* ofProcedure= */ false);
        tokens.expect(TokenKind.COLON);
        TypeSyntax result = types.parameterType();
        tokens.expect(TokenKind.SEMICOLON);
        Declaration.Body body = body();
        tokens.expectEnd(TokenKind.END_FUNCTION, "a statement");
        return new Declaration.Function(name, parameters, result, body);
    }

    /**
     * procedure_decl = PROCEDURE procedure_id [ '(' [ VAR ] formal_parameter { ';' [ VAR ] formal_parameter } ')' ] ';'
     * algorithm_head { stmt } END_PROCEDURE ';' .
     */
    private Declaration procedureDeclaration() {
        tokens.expect(TokenKind.PROCEDURE);
        Identifier name = tokens.name();
        List<Declaration.Parameter> parameters = formalParameters(/* ofProcedure= */ true);
        tokens.expect(TokenKind.SEMICOLON);
        Declaration.Body body = body();
        tokens.expectEnd(TokenKind.END_PROCEDURE, "a statement");
        return new Declaration.Procedure(name, parameters, body);
    }

    /**
     * rule_decl = RULE rule_id FOR '(' entity_ref { ',' entity_ref } ')' ';' algorithm_head { stmt } where_clause
     * END_RULE ';' .
     */
    private Declaration ruleDeclaration() {
        tokens.expect(TokenKind.RULE);
        Identifier name = tokens.name();
        tokens.expect(TokenKind.FOR);
        List<Identifier> populations = tokens.nameList();
        tokens.expect(TokenKind.SEMICOLON);
        Declaration.Body body = body();
        if (!tokens.at(TokenKind.WHERE)) {
            throw tokens.unexpected("a statement or WHERE");
        }
        List<DomainRule> where = expressions.whereClause();
        tokens.expectEnd(TokenKind.END_RULE, "a rule");
        return new Declaration.Rule(name, populations, body, where);
    }

    /** formal_parameter = parameter_id { ',' parameter_id } ':' parameter_type . */
    private List<Declaration.Parameter> formalParameters(boolean ofProcedure) {
        if (!tokens.accept(TokenKind.OPEN_PAREN)) {
            return List.of();
        }
        List<Declaration.Parameter> parameters = new ArrayList<>();
        do {
            boolean byReference = ofProcedure && tokens.accept(TokenKind.VAR);
            List<Identifier> names = tokens.names();
            tokens.expect(TokenKind.COLON);
            TypeSyntax type = types.parameterType();
            for (Identifier name : names) {
                parameters.add(new Declaration.Parameter(name.text(), type, byReference));
            }
        } while (tokens.accept(TokenKind.SEMICOLON));
        tokens.expect(TokenKind.CLOSE_PAREN);
        return List.copyOf(parameters);
    }

    /** algorithm_head { stmt }. algorithm_head = { declaration } [ constant_decl ] [ local_decl ] . */
    private Declaration.Body body() {
        tokens.enterNesting();
        Declaration.Body body =
                new Declaration.Body(declarations(/* inSchema= */ false), localDeclaration(), statements.statements());
        tokens.leaveNesting();
        return body;
    }

    /**
     * local_decl = LOCAL local_variable { local_variable } END_LOCAL ';' . local_variable = variable_id { ','
     * variable_id } ':' parameter_type [ ':=' expression ] ';' .
     */
    private List<Declaration.Variable> localDeclaration() {
        if (!tokens.accept(TokenKind.LOCAL)) {
            return List.of();
        }
        List<Declaration.Variable> variables = new ArrayList<>();
        while (tokens.atName()) {
            List<Identifier> names = tokens.names();
            tokens.expect(TokenKind.COLON);
            TypeSyntax type = types.parameterType();
            Expression initial = tokens.accept(TokenKind.ASSIGN) ? expressions.expression() : null;
            tokens.expect(TokenKind.SEMICOLON);
            for (Identifier name : names) {
                variables.add(new Declaration.Variable(name.text(), type, initial));
            }
        }
        tokens.expectEnd(TokenKind.END_LOCAL, "a variable");
        return List.copyOf(variables);
    }
}
