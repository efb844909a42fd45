package io.stepstream.internal.schema.dictionary;

import io.stepstream.diagnostic.SchemaException;
import io.stepstream.internal.express.AttributeSyntax;
import io.stepstream.internal.express.Declaration;
import io.stepstream.internal.express.Identifier;
import io.stepstream.internal.express.SupertypeExpression;
import io.stepstream.internal.express.TypeSyntax;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Joins entities to their supertypes, and resolves their attributes and the constraints on their subtypes. */
final class EntityResolver {
    /** Published schemas stay below a depth of 20. */
    private static final int MAX_INHERITANCE_DEPTH = 200;

    private EntityResolver() {}

    static void resolve(List<Entity> entities, List<Symbol> symbols) {
        for (Entity entity : entities) {
            linkSupertypes(entity);
        }
        for (Entity entity : supertypesFirst(entities)) {
            entity.computeLineage();
            resolveAttributes(entity);
        }
        for (Entity entity : entities) {
            resolveInverses(entity);
            SupertypeExpression subtypes = entity.syntax().subtypes();
            if (subtypes != null) {
                entity.constraints()
                        .add(new SubtypeConstraint(entity.name(), List.of(), resolveTerm(subtypes, entity.scope())));
            }
        }
        for (Symbol symbol : symbols) {
            if (symbol.syntax() instanceof Declaration.SubtypeConstraint constraint) {
                addConstraint(constraint, symbol.scope());
            }
        }
    }

    private static void linkSupertypes(Entity entity) {
        List<Entity> supertypes = new ArrayList<>();
        for (Identifier name : entity.syntax().supertypes()) {
            Entity supertype = entity.scope().requireEntity(name);
            if (!supertypes.contains(supertype)) {
                supertypes.add(supertype);
            }
        }
        entity.setSupertypes(supertypes);
    }

    /** Sorts the entities topologically. An entity that is never reached is in a cycle, or inherits from one. */
    private static List<Entity> supertypesFirst(List<Entity> entities) {
        int[] waiting = new int[entities.size()];
        int[] generation = new int[entities.size()];
        List<Entity> sorted = new ArrayList<>(entities.size());
        for (Entity entity : entities) {
            waiting[entity.index()] = entity.supertypes().size();
            if (entity.supertypes().isEmpty()) {
                sorted.add(entity);
            }
        }
        for (int i = 0; i < sorted.size(); i++) {
            Entity entity = sorted.get(i);
            if (generation[entity.index()] > MAX_INHERITANCE_DEPTH) {
                throw errorAt(entity, " has more than " + MAX_INHERITANCE_DEPTH + " generations of supertypes");
            }
            for (Entity subtype : entity.subtypes()) {
                if (--waiting[subtype.index()] == 0) {
                    generation[subtype.index()] = generation[entity.index()] + 1;
                    sorted.add(subtype);
                }
            }
        }
        if (sorted.size() < entities.size()) {
            throw errorAt(findMemberOfCycle(entities, waiting), " is among its own supertypes");
        }
        return sorted;
    }

    private static Entity findMemberOfCycle(List<Entity> entities, int[] waiting) {
        Set<Entity> seen = new HashSet<>();
        List<Entity> candidates = entities;
        while (true) {
            Entity stuck = candidates.stream()
                    .filter(entity -> waiting[entity.index()] > 0)
                    .findFirst()
                    .orElseThrow();
            if (!seen.add(stuck)) {
                return stuck;
            }
            candidates = stuck.supertypes();
        }
    }

    private static SchemaException errorAt(Entity entity, String predicate) {
        return entity.syntax().name().span().error(entity.name() + predicate);
    }

    private static void resolveAttributes(Entity entity) {
        List<Attribute> attributes = new ArrayList<>();
        Map<String, Identifier> names = new HashMap<>();
        for (AttributeSyntax syntax : entity.syntax().attributes()) {
            AttributeSyntax.Reference inherited = syntax.redeclares();
            Identifier earlier = inherited == null ? names.put(syntax.name().text(), syntax.name()) : null;
            if (earlier != null) {
                throw SymbolTable.declaredTwice(syntax.name(), earlier);
            }
            Attribute redeclared = inherited == null ? null : inheritedAttribute(entity, inherited);
            attributes.add(new Attribute(entity, syntax, entity.scope().resolve(syntax.type()), redeclared));
        }
        entity.setAttributes(attributes);
    }

    private static Attribute inheritedAttribute(Entity entity, AttributeSyntax.Reference reference) {
        Identifier qualifier = Objects.requireNonNull(reference.entity());
        Entity supertype = entity.scope().requireEntity(qualifier);
        if (!entity.isA(supertype)) {
            throw qualifier.span().error(qualifier.text() + " is not a supertype of " + entity.name());
        }
        return requireAttribute(supertype, reference.attribute());
    }

    private static void resolveInverses(Entity entity) {
        for (Attribute attribute : entity.attributes()) {
            if (attribute.syntax() instanceof AttributeSyntax.Inverse inverse) {
                TypeSyntax member =
                        inverse.type() instanceof TypeSyntax.Aggregate many ? many.member() : inverse.type();
                Entity referrer = entity.scope().requireEntity(((TypeSyntax.Named) member).name());
                Identifier qualifier = inverse.forward().entity();
                Entity declarer = qualifier == null ? referrer : entity.scope().requireEntity(qualifier);
                attribute.setForward(
                        requireAttribute(declarer, inverse.forward().attribute()));
            }
        }
    }

    private static Attribute requireAttribute(Entity entity, Identifier name) {
        Attribute attribute = entity.attribute(name.text());
        if (attribute == null) {
            throw name.span().error(entity.name() + " has no attribute " + name.text());
        }
        return attribute;
    }

    private static void addConstraint(Declaration.SubtypeConstraint syntax, Scope scope) {
        Entity entity = scope.requireEntity(syntax.entity());
        if (syntax.isAbstract()) {
            entity.markAbstract();
        }
        List<Entity> totalOver = new ArrayList<>();
        for (Identifier name : syntax.totalOver()) {
            totalOver.add(scope.requireEntity(name));
        }
        SupertypeExpression subtypes = syntax.subtypes();
        entity.constraints()
                .add(new SubtypeConstraint(
                        "SUBTYPE_CONSTRAINT " + syntax.name().text(),
                        totalOver,
                        subtypes == null ? null : resolveTerm(subtypes, scope)));
    }

    private static SubtypeConstraint.Term resolveTerm(SupertypeExpression expression, Scope scope) {
        BitSet mentioned = new BitSet();
        if (expression instanceof SupertypeExpression.Subtype subtype) {
            mentioned.set(scope.requireEntity(subtype.name()).index());
            return new SubtypeConstraint.Term(SupertypeExpression.Kind.ANDOR, List.of(), mentioned);
        }
        SupertypeExpression.Combination combination = (SupertypeExpression.Combination) expression;
        List<SubtypeConstraint.Term> operands = new ArrayList<>();
        for (SupertypeExpression operand : combination.operands()) {
            SubtypeConstraint.Term term = resolveTerm(operand, scope);
            mentioned.or(term.mentioned());
            operands.add(term);
        }
        return new SubtypeConstraint.Term(combination.kind(), operands, mentioned);
    }
}
