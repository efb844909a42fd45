package io.stepstream.internal.express;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses entities (9.2) and subtype constraints (9.7). */
final class EntityParser {
    private final TokenStream tokens;
    private final ExpressionParser expressions;
    private final TypeParser types;

    private record AttributeName(Identifier name, AttributeSyntax.@Nullable Reference redeclares) {}

    EntityParser(TokenStream tokens, ExpressionParser expressions, TypeParser types) {
        this.tokens = tokens;
        this.expressions = expressions;
        this.types = types;
    }

    /**
     * entity_decl = ENTITY entity_id [ supertype_constraint ] [ subtype_declaration ] ';' { explicit_attr } [
     * derive_clause ] [ inverse_clause ] [ unique_clause ] [ where_clause ] END_ENTITY ';' .
     */
    Declaration entityDeclaration() {
        tokens.expect(TokenKind.ENTITY);
        Identifier name = tokens.name();
        boolean isAbstract = tokens.accept(TokenKind.ABSTRACT);
        SupertypeExpression subtypes = supertypeConstraint(isAbstract);
        List<Identifier> supertypes = subtypeDeclaration();
        // Some copies of IFC2X3 lack this semicolon in one place. It may be left out before an attribute, where that is
        // unambiguous.
        if (!tokens.atName() || !tokens.followedBy(TokenKind.COLON)) {
            tokens.expect(TokenKind.SEMICOLON);
        }
        List<AttributeSyntax> attributes = attributes();
        List<UniqueRule> unique = uniqueClause();
        List<DomainRule> where = expressions.whereClause();
        tokens.expectEnd(TokenKind.END_ENTITY, where.isEmpty() && unique.isEmpty() ? "an attribute" : "a rule");
        return new Declaration.Entity(name, isAbstract, subtypes, supertypes, attributes, unique, where);
    }

    /**
     * supertype_constraint = ABSTRACT | ( ABSTRACT SUPERTYPE [ subtype_constraint ] ) | ( SUPERTYPE subtype_constraint
     * ) . subtype_constraint = OF '(' supertype_expression ')' .
     */
    private @Nullable SupertypeExpression supertypeConstraint(boolean isAbstract) {
        if (!tokens.accept(TokenKind.SUPERTYPE) || (isAbstract && !tokens.at(TokenKind.OF))) {
            return null;
        }
        tokens.expect(TokenKind.OF);
        return parenthesizedSupertypeExpression();
    }

    /** subtype_declaration = SUBTYPE OF '(' entity_ref { ',' entity_ref } ')' . */
    private List<Identifier> subtypeDeclaration() {
        if (!tokens.accept(TokenKind.SUBTYPE)) {
            return List.of();
        }
        tokens.expect(TokenKind.OF);
        return tokens.nameList();
    }

    /** { explicit_attr } [ DERIVE derived_attr { derived_attr } ] [ INVERSE inverse_attr { inverse_attr } ] */
    private List<AttributeSyntax> attributes() {
        List<AttributeSyntax> attributes = new ArrayList<>();
        while (startsAttribute()) {
            explicitAttributes(attributes);
        }
        if (tokens.accept(TokenKind.DERIVE)) {
            do {
                attributes.add(derivedAttribute());
            } while (startsAttribute());
        }
        if (tokens.acceptClause(TokenKind.INVERSE)) {
            do {
                attributes.add(inverseAttribute());
            } while (startsAttribute());
        }
        return List.copyOf(attributes);
    }

    private boolean startsAttribute() {
        return tokens.atName() || tokens.at(TokenKind.SELF);
    }

    /** explicit_attr = attribute_decl { ',' attribute_decl } ':' [ OPTIONAL ] parameter_type ';' . */
    private void explicitAttributes(List<AttributeSyntax> attributes) {
        List<AttributeName> names = new ArrayList<>();
        do {
            names.add(attributeDeclaration());
        } while (tokens.accept(TokenKind.COMMA));
        tokens.expect(TokenKind.COLON);
        boolean optional = tokens.accept(TokenKind.OPTIONAL);
        TypeSyntax type = types.parameterType();
        tokens.expect(TokenKind.SEMICOLON);
        for (AttributeName declared : names) {
            attributes.add(new AttributeSyntax.Explicit(declared.name(), declared.redeclares(), type, optional));
        }
    }

    /** derived_attr = attribute_decl ':' parameter_type ':=' expression ';' . */
    private AttributeSyntax derivedAttribute() {
        AttributeName declared = attributeDeclaration();
        tokens.expect(TokenKind.COLON);
        TypeSyntax type = types.parameterType();
        tokens.expect(TokenKind.ASSIGN);
        Expression value = expressions.expression();
        tokens.expect(TokenKind.SEMICOLON);
        return new AttributeSyntax.Derived(declared.name(), declared.redeclares(), type, value);
    }

    /**
     * inverse_attr = attribute_decl ':' [ ( SET | BAG ) [ bound_spec ] OF ] entity_ref FOR [ entity_ref '.' ]
     * attribute_ref ';' .
     */
    private AttributeSyntax inverseAttribute() {
        String message = tokens.message();
        AttributeName declared = attributeDeclaration();
        tokens.expect(TokenKind.COLON);
        TypeSyntax type = types.inverseType();
        tokens.expect(TokenKind.FOR);
        Identifier first = tokens.name();
        AttributeSyntax.Reference forward = tokens.accept(TokenKind.DOT)
                ? new AttributeSyntax.Reference(first, tokens.name())
                : new AttributeSyntax.Reference(null, first);
        tokens.expect(TokenKind.SEMICOLON);
        return new AttributeSyntax.Inverse(declared.name(), declared.redeclares(), type, forward, message);
    }

    /** attribute_decl = attribute_id | ( qualified_attribute [ RENAMED attribute_id ] ) . */
    private AttributeName attributeDeclaration() {
        if (!tokens.at(TokenKind.SELF)) {
            return new AttributeName(tokens.name(), null);
        }
        AttributeSyntax.Reference inherited = qualifiedAttribute();
        return new AttributeName(tokens.accept(TokenKind.RENAMED) ? tokens.name() : inherited.attribute(), inherited);
    }

    /** qualified_attribute = SELF group_qualifier attribute_qualifier . */
    private AttributeSyntax.Reference qualifiedAttribute() {
        tokens.expect(TokenKind.SELF);
        tokens.expect(TokenKind.BACKSLASH);
        Identifier entity = tokens.name();
        tokens.expect(TokenKind.DOT);
        return new AttributeSyntax.Reference(entity, tokens.name());
    }

    /** unique_clause = UNIQUE unique_rule ';' { unique_rule ';' } . */
    private List<UniqueRule> uniqueClause() {
        if (!tokens.acceptClause(TokenKind.UNIQUE)) {
            return List.of();
        }
        List<UniqueRule> rules = new ArrayList<>();
        do {
            rules.add(uniqueRule(rules.size() + 1));
            tokens.expectListEnd(TokenKind.SEMICOLON);
        } while (startsAttribute());
        return List.copyOf(rules);
    }

    /** unique_rule = [ rule_label_id ':' ] referenced_attribute { ',' referenced_attribute } . */
    private UniqueRule uniqueRule(int number) {
        String message = tokens.message();
        String label = tokens.label(number);
        List<AttributeSyntax.Reference> attributes = new ArrayList<>();
        do {
            attributes.add(
                    tokens.at(TokenKind.SELF)
                            ? qualifiedAttribute()
                            : new AttributeSyntax.Reference(null, tokens.name()));
        } while (tokens.accept(TokenKind.COMMA));
        return new UniqueRule(label, List.copyOf(attributes), message);
    }

    /**
     * subtype_constraint_decl = SUBTYPE_CONSTRAINT subtype_constraint_id FOR entity_ref ';' [ abstract_supertype ] [
     * total_over ] [ supertype_expression ';' ] END_SUBTYPE_CONSTRAINT ';' .
     */
    Declaration subtypeConstraintDeclaration() {
        tokens.expect(TokenKind.SUBTYPE_CONSTRAINT);
        Identifier name = tokens.name();
        tokens.expect(TokenKind.FOR);
        Identifier entity = tokens.name();
        tokens.expect(TokenKind.SEMICOLON);
        boolean isAbstract = tokens.accept(TokenKind.ABSTRACT);
        if (isAbstract) {
            tokens.expect(TokenKind.SUPERTYPE);
            tokens.expect(TokenKind.SEMICOLON);
        }
        List<Identifier> totalOver = List.of();
        if (tokens.accept(TokenKind.TOTAL_OVER)) {
            totalOver = tokens.nameList();
            tokens.expect(TokenKind.SEMICOLON);
        }
        SupertypeExpression subtypes = null;
        if (!tokens.at(TokenKind.END_SUBTYPE_CONSTRAINT)) {
            subtypes = supertypeExpression();
            tokens.expect(TokenKind.SEMICOLON);
        }
        tokens.expect(TokenKind.END_SUBTYPE_CONSTRAINT);
        tokens.expect(TokenKind.SEMICOLON);
        return new Declaration.SubtypeConstraint(name, entity, isAbstract, totalOver, subtypes);
    }

    /** supertype_expression = supertype_factor { ANDOR supertype_factor } . */
    private SupertypeExpression supertypeExpression() {
        tokens.enterNesting();
        List<SupertypeExpression> factors = new ArrayList<>();
        do {
            factors.add(supertypeFactor());
        } while (tokens.accept(TokenKind.ANDOR));
        tokens.leaveNesting();
        return combine(SupertypeExpression.Kind.ANDOR, factors);
    }

    /** supertype_factor = supertype_term { AND supertype_term } . */
    private SupertypeExpression supertypeFactor() {
        List<SupertypeExpression> terms = new ArrayList<>();
        do {
            terms.add(supertypeTerm());
        } while (tokens.accept(TokenKind.AND));
        return combine(SupertypeExpression.Kind.AND, terms);
    }

    /** supertype_term = entity_ref | one_of | '(' supertype_expression ')' . */
    private SupertypeExpression supertypeTerm() {
        if (tokens.at(TokenKind.ONEOF)) {
            return oneOf();
        }
        return tokens.at(TokenKind.OPEN_PAREN)
                ? parenthesizedSupertypeExpression()
                : new SupertypeExpression.Subtype(tokens.name());
    }

    /** one_of = ONEOF '(' supertype_expression { ',' supertype_expression } ')' . */
    private SupertypeExpression oneOf() {
        tokens.expect(TokenKind.ONEOF);
        tokens.expect(TokenKind.OPEN_PAREN);
        List<SupertypeExpression> choices = new ArrayList<>();
        do {
            choices.add(supertypeExpression());
        } while (tokens.accept(TokenKind.COMMA));
        tokens.expectListEnd(TokenKind.CLOSE_PAREN);
        return combine(SupertypeExpression.Kind.ONEOF, choices);
    }

    private SupertypeExpression parenthesizedSupertypeExpression() {
        tokens.expect(TokenKind.OPEN_PAREN);
        SupertypeExpression inner = supertypeExpression();
        tokens.expect(TokenKind.CLOSE_PAREN);
        return inner;
    }

    private static SupertypeExpression combine(SupertypeExpression.Kind kind, List<SupertypeExpression> operands) {
        return operands.size() == 1
                ? operands.get(0)
                : new SupertypeExpression.Combination(kind, List.copyOf(operands));
    }
}
