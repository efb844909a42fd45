package io.stepstream.internal.schema.dictionary;

import io.stepstream.diagnostic.SchemaException;
import io.stepstream.internal.express.Identifier;
import io.stepstream.internal.express.TypeSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Resolves the underlying type of each defined type. */
final class TypeResolver {
    /** Limits a chain of definitions, so that code which walks a type recursively cannot overflow the stack. */
    private static final int MAX_DEPTH = 200;

    private final List<DefinedType> types;
    private final Map<DefinedType, DefinedType> basedOn = new HashMap<>();
    private final Map<DefinedType, List<DefinedType>> extensions = new HashMap<>();

    private TypeResolver(List<DefinedType> types) {
        this.types = types;
    }

    static void resolve(List<DefinedType> types) {
        new TypeResolver(types).resolveAll();
    }

    private void resolveAll() {
        for (DefinedType type : types) {
            registerExtension(type);
        }
        for (DefinedType type : types) {
            type.setUnderlying(underlying(type));
        }
        for (DefinedType type : types) {
            requireFiniteDefinition(type);
        }
        for (DefinedType type : types) {
            computeBase(type);
        }
        for (DefinedType type : types) {
            requireEntitiesOnly(type);
        }
    }

    private void registerExtension(DefinedType type) {
        Identifier name = type.syntax().underlying() instanceof TypeSyntax.Constructed syntax ? syntax.basedOn() : null;
        if (name == null) {
            return;
        }
        boolean select = type.syntax().underlying() instanceof TypeSyntax.Select;
        if (!(type.scope().requireType(name) instanceof DefinedType base
                && base.syntax().underlying() instanceof TypeSyntax.Constructed extended
                && extended.extensible()
                && select == (extended instanceof TypeSyntax.Select))) {
            throw name.span().error(name.text() + " is not an EXTENSIBLE " + (select ? "SELECT" : "ENUMERATION"));
        }
        basedOn.put(type, base);
        List<DefinedType> siblings = extensions.getOrDefault(base, new ArrayList<>());
        siblings.add(type);
        extensions.put(base, siblings);
    }

    private Type underlying(DefinedType type) {
        TypeSyntax syntax = type.syntax().underlying();
        if (syntax instanceof TypeSyntax.Enumeration) {
            return enumeration(contributors(type));
        }
        return syntax instanceof TypeSyntax.Select
                ? select(contributors(type))
                : type.scope().resolve(syntax);
    }

    private static Type enumeration(List<DefinedType> contributors) {
        Set<String> items = new LinkedHashSet<>();
        for (DefinedType contributor : contributors) {
            for (Identifier item : itemsOf(contributor)) {
                items.add(item.text());
            }
        }
        return new EnumerationType(items);
    }

    private static Type select(List<DefinedType> contributors) {
        Set<Type> members = new LinkedHashSet<>();
        for (DefinedType contributor : contributors) {
            for (Identifier item : itemsOf(contributor)) {
                members.add(contributor.scope().requireType(item));
            }
        }
        boolean entitiesOnly =
                contributors.get(0).syntax().underlying() instanceof TypeSyntax.Select root && root.entitiesOnly();
        return new SelectType(List.copyOf(members), entitiesOnly);
    }

    private static List<Identifier> itemsOf(DefinedType type) {
        return type.syntax().underlying() instanceof TypeSyntax.Constructed syntax ? syntax.items() : List.of();
    }

    /**
     * Returns the types whose items this type has: those that it is based on, itself and its extensions, but not its
     * siblings (ISO 10303-11, 8.4).
     */
    private List<DefinedType> contributors(DefinedType type) {
        List<DefinedType> contributors = new ArrayList<>();
        for (DefinedType base = type; base != null; base = basedOn.get(base)) {
            if (contributors.contains(base) || contributors.size() > MAX_DEPTH) {
                throw cyclicOrTooDeep(type, contributors.contains(base));
            }
            contributors.add(0, base);
        }
        for (int i = contributors.size() - 1; i < contributors.size(); i++) {
            contributors.addAll(extensions.getOrDefault(contributors.get(i), List.of()));
        }
        return contributors;
    }

    /**
     * Refuses a definition that is cyclic or too deep. A type may contain itself only through a select or an entity.
     */
    private static void requireFiniteDefinition(DefinedType start) {
        Set<Type> chain = new HashSet<>();
        Type type = start;
        while (type instanceof DefinedType || type instanceof AggregateType) {
            if (!chain.add(type) || chain.size() > MAX_DEPTH) {
                throw cyclicOrTooDeep(start, chain.size() <= MAX_DEPTH);
            }
            type = type instanceof DefinedType defined ? defined.underlying() : ((AggregateType) type).member();
        }
    }

    private static SchemaException cyclicOrTooDeep(DefinedType type, boolean cyclic) {
        return type.syntax()
                .name()
                .span()
                .error("the definition of " + type.name()
                        + (cyclic ? " goes round in a circle" : " is more than " + MAX_DEPTH + " types deep"));
    }

    private static void computeBase(DefinedType type) {
        if (type.underlying() instanceof DefinedType general) {
            computeBase(general);
        }
        type.computeBase();
    }

    private static void requireEntitiesOnly(DefinedType type) {
        if (!(type.underlying() instanceof SelectType select && select.entitiesOnly())) {
            return;
        }
        for (Identifier item : itemsOf(type)) {
            Type base = type.scope().requireType(item).base();
            if (!(base instanceof Entity || base instanceof SelectType)) {
                throw item.span()
                        .error(item.text() + " is not an entity, but " + type.name()
                                + " is a GENERIC_ENTITY SELECT or is based on one");
            }
        }
    }
}
