package io.stepstream.diagnostic;

/**
 * What a report leaves out because its code was to be ignored.
 *
 * @param code the code itself, also where a wildcard named it
 * @param findings how many findings there would have been
 * @param notEvaluated how many instances or checks would have been listed as not evaluated
 */
public record Ignored(String code, long findings, long notEvaluated) {}
