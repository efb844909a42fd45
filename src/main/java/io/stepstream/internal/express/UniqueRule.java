package io.stepstream.internal.express;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One rule of a UNIQUE clause. Its label and message mean the same as those of a {@link DomainRule}. */
public record UniqueRule(
        String label,
        List<AttributeSyntax.Reference> attributes,
        @Nullable String message) {}
