package io.stepstream.diagnostic;

/**
 * Something that could not be checked, so that nothing is known about it either way.
 *
 * @param code the rule, or the cause, such as {@code entity.unknown}
 * @param reason why, for a person
 * @param count how many instances or checks it concerns
 */
public record NotEvaluated(String code, String reason, long count) {}
