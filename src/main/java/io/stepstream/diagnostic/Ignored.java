package io.stepstream.diagnostic;

/**
 * Counts what a report leaves out for one ignored code.
 *
 * @param code the exact code, even if a wildcard matched it
 * @param findings how many findings there would have been
 * @param notEvaluated how many instances or checks would have been listed as not evaluated
 */
public record Ignored(String code, long findings, long notEvaluated) {}
