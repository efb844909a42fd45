package io.stepstream.internal.express;

import org.jspecify.annotations.Nullable;

/** An attribute as its entity declares it (9.2.1). */
public sealed interface AttributeSyntax {

    /** Returns the attribute's name in this entity. If the declaration has RENAMED, that is the new name. */
    Identifier name();

    /** Returns the inherited attribute that this one redeclares, as in {@code SELF\entity.attribute}, or null. */
    @Nullable
    Reference redeclares();

    TypeSyntax type();

    /** An attribute's name, perhaps qualified by an entity that has it. */
    record Reference(@Nullable Identifier entity, Identifier attribute) {}

    /** An attribute whose value is stored in the instance. */
    record Explicit(Identifier name, @Nullable Reference redeclares, TypeSyntax type, boolean optional)
            implements AttributeSyntax {}

    /** An attribute whose value is computed from an expression. */
    record Derived(Identifier name, @Nullable Reference redeclares, TypeSyntax type, Expression value)
            implements AttributeSyntax {}

    /**
     * An attribute that holds the instances which refer to this one. Its type is an entity, or a SET or BAG of one.
     * {@code forward} is the attribute of that entity which holds the reference.
     */
    record Inverse(
            Identifier name,
            @Nullable Reference redeclares,
            TypeSyntax type,
            Reference forward,
            @Nullable String message)
            implements AttributeSyntax {}
}
