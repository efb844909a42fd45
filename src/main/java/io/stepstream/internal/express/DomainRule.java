package io.stepstream.internal.express;

import org.jspecify.annotations.Nullable;

/**
 * One rule of a WHERE clause.
 *
 * @param label the rule's label or, if it has none, its number in the clause
 * @param message the text of the {@code --!} remarks (EXPRESS comments) above the rule, which is the message to report
 *     when the rule is broken
 */
public record DomainRule(
        String label, Expression condition, @Nullable String message) {}
