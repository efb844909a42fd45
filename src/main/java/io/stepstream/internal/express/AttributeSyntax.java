package io.stepstream.internal.express;

import org.jspecify.annotations.Nullable;

/** An attribute as its entity declares it (9.2.1). */
public sealed interface AttributeSyntax {

    /** The name that it has from here on: after RENAMED, the new one. */
    Identifier name();

    /** The inherited attribute that it redeclares, as in {@code SELF\entity.attribute}. */
    @Nullable
    Reference redeclares();

    TypeSyntax type();

    /** An attribute's name, perhaps qualified by an entity that has it. */
    record Reference(@Nullable Identifier entity, Identifier attribute) {}

    record Explicit(Identifier name, @Nullable Reference redeclares, TypeSyntax type, boolean optional)
            implements AttributeSyntax {}

    record Derived(Identifier name, @Nullable Reference redeclares, TypeSyntax type, Expression value)
            implements AttributeSyntax {}

    /** The type is an entity, or a SET or BAG of one; {@code forward} is the attribute by which that refers here. */
    record Inverse(
            Identifier name,
            @Nullable Reference redeclares,
            TypeSyntax type,
            Reference forward,
            @Nullable String message)
            implements AttributeSyntax {}
}
