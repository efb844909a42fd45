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

/** Gives each defined type its underlying type. */
final class TypeResolver {
    /** Whoever walks a type may recurse, so a chain of definitions has an end that the stack can reach. */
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
            noteExtension(type);
        }
        for (DefinedType type : types) {
            type.setUnderlying(underlying(type));
        }
        for (DefinedType type : types) {
            requireEnd(type);
        }
        for (DefinedType type : types) {
            settleBase(type);
        }
        for (DefinedType type : types) {
            requireEntitiesOnly(type);
        }
    }

    private void noteExtension(DefinedType type) {
        Identifier name = type.syntax().underlying() instanceof TypeSyntax.Constructed syntax ? syntax.basedOn() : null;
        if (name == null) {
            return;
        }
        boolean select = type.syntax().underlying() instanceof TypeSyntax.Select;
        if (!(type.scope().requireType(name) instanceof DefinedType base
                && base.syntax().underlying() instanceof TypeSyntax.Constructed extended
                && extended.extensible()
                && select == (extended instanceof TypeSyntax.Select))) {
            throw name.span().fault(name.text() + " is not an EXTENSIBLE " + (select ? "SELECT" : "ENUMERATION"));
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

    /** A type has the items of what it is based on, its own and those of its extensions, not its siblings' (8.4). */
    private List<DefinedType> contributors(DefinedType type) {
        List<DefinedType> contributors = new ArrayList<>();
        for (DefinedType base = type; base != null; base = basedOn.get(base)) {
            if (contributors.contains(base) || contributors.size() > MAX_DEPTH) {
                throw endless(type, contributors.contains(base));
            }
            contributors.add(0, base);
        }
        for (int i = contributors.size() - 1; i < contributors.size(); i++) {
            contributors.addAll(extensions.getOrDefault(contributors.get(i), List.of()));
        }
        return contributors;
    }

    /** A type may contain itself only by way of a select or an entity. */
    private static void requireEnd(DefinedType start) {
        Set<Type> chain = new HashSet<>();
        Type type = start;
        while (type instanceof DefinedType || type instanceof AggregateType) {
            if (!chain.add(type) || chain.size() > MAX_DEPTH) {
                throw endless(start, chain.size() <= MAX_DEPTH);
            }
            type = type instanceof DefinedType defined ? defined.underlying() : ((AggregateType) type).member();
        }
    }

    private static SchemaException endless(DefinedType type, boolean cyclic) {
        return type.syntax()
                .name()
                .span()
                .fault("the definition of " + type.name()
                        + (cyclic ? " goes round in a circle" : " is more than " + MAX_DEPTH + " types deep"));
    }

    private static void settleBase(DefinedType type) {
        if (type.underlying() instanceof DefinedType general) {
            settleBase(general);
        }
        type.settleBase();
    }

    private static void requireEntitiesOnly(DefinedType type) {
        if (!(type.underlying() instanceof SelectType select && select.entitiesOnly())) {
            return;
        }
        for (Identifier item : itemsOf(type)) {
            Type base = type.scope().requireType(item).base();
            if (!(base instanceof Entity || base instanceof SelectType)) {
                throw item.span()
                        .fault(item.text() + " is not an entity, but " + type.name()
                                + " is a GENERIC_ENTITY SELECT or is based on one");
            }
        }
    }
}
