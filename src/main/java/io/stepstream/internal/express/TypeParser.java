package io.stepstream.internal.express;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses data types (clause 8). */
final class TypeParser {
    private final TokenStream tokens;
    private final ExpressionParser expressions;

    TypeParser(TokenStream tokens, ExpressionParser expressions) {
        this.tokens = tokens;
        this.expressions = expressions;
    }

    /** underlying_type = concrete_types | constructed_types . constructed_types = enumeration_type | select_type . */
    TypeSyntax underlyingType() {
        boolean extensible = !tokens.followedBy(TokenKind.SEMICOLON) && tokens.accept(TokenKind.EXTENSIBLE);
        if (tokens.at(TokenKind.ENUMERATION)) {
            return enumerationType(extensible);
        }
        return extensible || tokens.at(TokenKind.SELECT) ? selectType(extensible) : parameterType();
    }

    /**
     * enumeration_type = [ EXTENSIBLE ] ENUMERATION [ ( OF enumeration_items ) | enumeration_extension ] .
     * enumeration_extension = BASED_ON type_ref [ WITH enumeration_items ] .
     */
    private TypeSyntax enumerationType(boolean extensible) {
        tokens.expect(TokenKind.ENUMERATION);
        Identifier basedOn = tokens.accept(TokenKind.BASED_ON) ? tokens.name() : null;
        boolean hasItems = tokens.accept(basedOn == null ? TokenKind.OF : TokenKind.WITH);
        if (!hasItems && !extensible && basedOn == null) {
            throw tokens.unexpected("OF or BASED_ON");
        }
        return new TypeSyntax.Enumeration(extensible, basedOn, hasItems ? enumerationItems() : List.of());
    }

    /** enumeration_items = '(' enumeration_id { ',' enumeration_id } ')' . */
    private List<Identifier> enumerationItems() {
        tokens.expect(TokenKind.OPEN_PAREN);
        List<Identifier> items = new ArrayList<>();
        do {
            items.add(tokens.nameOrKeyword());
        } while (tokens.accept(TokenKind.COMMA));
        tokens.expectListEnd(TokenKind.CLOSE_PAREN);
        return List.copyOf(items);
    }

    /**
     * select_type = [ EXTENSIBLE [ GENERIC_ENTITY ] ] SELECT [ select_list | select_extension ] . select_extension =
     * BASED_ON type_ref [ WITH select_list ] .
     */
    private TypeSyntax selectType(boolean extensible) {
        boolean entitiesOnly = tokens.accept(TokenKind.GENERIC_ENTITY);
        if (!tokens.accept(TokenKind.SELECT)) {
            throw tokens.unexpected(entitiesOnly ? "SELECT" : "SELECT or ENUMERATION");
        }
        Identifier basedOn = tokens.accept(TokenKind.BASED_ON) ? tokens.name() : null;
        boolean hasItems =
                basedOn == null ? !extensible || tokens.at(TokenKind.OPEN_PAREN) : tokens.accept(TokenKind.WITH);
        return new TypeSyntax.Select(extensible, entitiesOnly, basedOn, hasItems ? tokens.nameList() : List.of());
    }

    /** parameter_type = generalized_types | named_types | simple_types . It includes every instantiable_type. */
    TypeSyntax parameterType() {
        return switch (tokens.kind()) {
            case INTEGER -> plainType(TypeSyntax.SimpleKind.INTEGER);
            case NUMBER -> plainType(TypeSyntax.SimpleKind.NUMBER);
            case BOOLEAN -> plainType(TypeSyntax.SimpleKind.BOOLEAN);
            case LOGICAL -> plainType(TypeSyntax.SimpleKind.LOGICAL);
            case REAL -> typeWithWidth(TypeSyntax.SimpleKind.REAL);
            case STRING -> typeWithWidth(TypeSyntax.SimpleKind.STRING);
            case BINARY -> typeWithWidth(TypeSyntax.SimpleKind.BINARY);
            case ARRAY -> aggregationType(TypeSyntax.AggregateKind.ARRAY);
            case LIST -> aggregationType(TypeSyntax.AggregateKind.LIST);
            case SET -> aggregationType(TypeSyntax.AggregateKind.SET);
            case BAG -> aggregationType(TypeSyntax.AggregateKind.BAG);
            case AGGREGATE -> aggregationType(TypeSyntax.AggregateKind.AGGREGATE);
            case GENERIC, GENERIC_ENTITY -> genericType();
            default -> namedType();
        };
    }

    /** named_types = entity_ref | type_ref . */
    private TypeSyntax namedType() {
        if (!tokens.atName()) {
            throw tokens.unexpected("a type");
        }
        return new TypeSyntax.Named(tokens.name());
    }

    private TypeSyntax plainType(TypeSyntax.SimpleKind kind) {
        tokens.advance();
        return new TypeSyntax.Simple(kind, null, false);
    }

    /** real_type = REAL [ '(' precision_spec ')' ] . width_spec = '(' width ')' [ FIXED ] . */
    private TypeSyntax typeWithWidth(TypeSyntax.SimpleKind kind) {
        tokens.advance();
        Expression width = tokens.at(TokenKind.OPEN_PAREN) ? expressions.parenthesized() : null;
        boolean fixed = width != null && kind != TypeSyntax.SimpleKind.REAL && tokens.accept(TokenKind.FIXED);
        return new TypeSyntax.Simple(kind, width, fixed);
    }

    /**
     * array_type = ARRAY bound_spec OF [ OPTIONAL ] [ UNIQUE ] instantiable_type . list_type = LIST [ bound_spec ] OF [
     * UNIQUE ] instantiable_type . aggregate_type = AGGREGATE [ ':' type_label ] OF parameter_type . SET and BAG are as
     * LIST, without UNIQUE.
     */
    private TypeSyntax aggregationType(TypeSyntax.AggregateKind kind) {
        tokens.enterNesting();
        tokens.advance();
        boolean array = kind == TypeSyntax.AggregateKind.ARRAY;
        String label = kind == TypeSyntax.AggregateKind.AGGREGATE ? typeLabel() : null;
        TypeSyntax.Bounds bounds = tokens.at(TokenKind.OPEN_BRACKET) ? boundSpec() : null;
        tokens.expect(TokenKind.OF);
        boolean optionalMembers = array && tokens.accept(TokenKind.OPTIONAL);
        boolean unique = (array || kind == TypeSyntax.AggregateKind.LIST) && tokens.accept(TokenKind.UNIQUE);
        TypeSyntax member = parameterType();
        tokens.leaveNesting();
        return new TypeSyntax.Aggregate(kind, bounds, optionalMembers, unique, member, label);
    }

    /** bound_spec = '[' bound_1 ':' bound_2 ']' . */
    private TypeSyntax.Bounds boundSpec() {
        tokens.expect(TokenKind.OPEN_BRACKET);
        Expression lower = expressions.simpleExpression();
        tokens.expect(TokenKind.COLON);
        Expression upper = expressions.simpleExpression();
        tokens.expect(TokenKind.CLOSE_BRACKET);
        return new TypeSyntax.Bounds(lower, upper);
    }

    /** generic_type = GENERIC [ ':' type_label ] . generic_entity_type = GENERIC_ENTITY [ ':' type_label ] . */
    private TypeSyntax genericType() {
        boolean entityOnly = tokens.advance().kind() == TokenKind.GENERIC_ENTITY;
        return new TypeSyntax.Generic(entityOnly, typeLabel());
    }

    private @Nullable String typeLabel() {
        return tokens.accept(TokenKind.COLON) ? tokens.nameOrKeyword().text() : null;
    }

    /** [ ( SET | BAG ) [ bound_spec ] OF ] entity_ref */
    TypeSyntax inverseType() {
        if (!tokens.at(TokenKind.SET) && !tokens.at(TokenKind.BAG)) {
            return new TypeSyntax.Named(tokens.name());
        }
        TypeSyntax.AggregateKind kind =
                tokens.advance().kind() == TokenKind.SET ? TypeSyntax.AggregateKind.SET : TypeSyntax.AggregateKind.BAG;
        TypeSyntax.Bounds bounds = tokens.at(TokenKind.OPEN_BRACKET) ? boundSpec() : null;
        tokens.expect(TokenKind.OF);
        return new TypeSyntax.Aggregate(kind, bounds, false, false, new TypeSyntax.Named(tokens.name()), null);
    }
}
