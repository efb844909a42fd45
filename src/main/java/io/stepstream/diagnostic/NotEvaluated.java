package io.stepstream.diagnostic;

/**
 * A rule, or a part of a document, that could not be checked. The document may or may not have errors there.
 *
 * @param code the code of the rule, or of the cause, such as {@code entity.unknown}
 * @param reason an explanation for the user
 * @param count how many instances or checks are affected
 */
public record NotEvaluated(String code, String reason, long count) {}
