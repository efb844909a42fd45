package io.stepstream.internal.express;

import java.util.ArrayList;
import java.util.List;

/**
 * Parses EXPRESS, the language in which STEP schemas are written, by recursive descent. In all parser classes of this
 * package, a method's comment is its production from annex A of ISO 10303-11:2004. In that notation, square brackets
 * enclose an optional part, braces enclose a part that occurs any number of times, and a period ends a production.
 */
public final class ExpressParser {
    private final TokenStream tokens;
    private final DeclarationParser declarations;

    private ExpressParser(SourceText source) {
        this.tokens = new TokenStream(source);
        this.declarations = new DeclarationParser(tokens);
    }

    /**
     * Parses a file and returns its schemas, of which there is at least one.
     *
     * @throws SchemaException at the first error in the text
     */
    public static List<SchemaSyntax> parse(SourceText source) {
        return new ExpressParser(source).syntax();
    }

    /**
     * Parses a text that consists of exactly one expression.
     *
     * @throws SchemaException at the first error in the text
     */
    public static Expression parseExpression(SourceText source) {
        TokenStream tokens = new TokenStream(source);
        Expression expression = new ExpressionParser(tokens).expression();
        tokens.expect(TokenKind.END_OF_FILE);
        return expression;
    }

    /** syntax = schema_decl { schema_decl } . */
    private List<SchemaSyntax> syntax() {
        List<SchemaSyntax> schemas = new ArrayList<>();
        int start = 0;
        do {
            SchemaSyntax schema = schemaDeclaration(start);
            schemas.add(schema);
            start = schema.span().end();
        } while (!tokens.at(TokenKind.END_OF_FILE));
        return List.copyOf(schemas);
    }

    /**
     * schema_decl = SCHEMA schema_id [ schema_version_id ] ';' { interface_specification } [ constant_decl ] {
     * declaration | rule_decl } END_SCHEMA ';' .
     */
    private SchemaSyntax schemaDeclaration(int start) {
        tokens.expect(TokenKind.SCHEMA);
        Identifier name = tokens.name();
        String version = tokens.at(TokenKind.STRING_LITERAL) ? tokens.advance().text() : null;
        tokens.expect(TokenKind.SEMICOLON);
        List<SchemaSyntax.Import> imports = new ArrayList<>();
        while (tokens.at(TokenKind.USE) || tokens.at(TokenKind.REFERENCE)) {
            imports.add(interfaceSpecification());
        }
        List<Declaration> body = declarations.declarations(/* inSchema= */ true);
        tokens.expectEnd(TokenKind.END_SCHEMA, "a declaration");
        return new SchemaSyntax(name, version, List.copyOf(imports), body, tokens.spanFrom(start));
    }

    /** interface_specification = ( USE | REFERENCE ) FROM schema_ref [ '(' item { ',' item } ')' ] ';' . */
    private SchemaSyntax.Import interfaceSpecification() {
        boolean isUseFrom = tokens.advance().kind() == TokenKind.USE;
        tokens.expect(TokenKind.FROM);
        Identifier schema = tokens.name();
        List<SchemaSyntax.Item> items = new ArrayList<>();
        if (tokens.accept(TokenKind.OPEN_PAREN)) {
            do {
                items.add(resourceOrRename());
            } while (tokens.accept(TokenKind.COMMA));
            tokens.expectListEnd(TokenKind.CLOSE_PAREN);
        }
        tokens.expect(TokenKind.SEMICOLON);
        return new SchemaSyntax.Import(isUseFrom, schema, List.copyOf(items));
    }

    /** resource_or_rename = resource_ref [ AS rename_id ] . */
    private SchemaSyntax.Item resourceOrRename() {
        String name = tokens.name().text();
        return new SchemaSyntax.Item(
                name, tokens.accept(TokenKind.AS) ? tokens.name().text() : name);
    }
}
