package io.stepstream.internal.express;

import org.jspecify.annotations.Nullable;

/**
 * One rule of a WHERE clause.
 *
 * @param label its number in the clause, where the schema gives it no label
 * @param message the text of the {@code --!} remarks above it
 */
public record DomainRule(
        String label, Expression condition, @Nullable String message) {}
