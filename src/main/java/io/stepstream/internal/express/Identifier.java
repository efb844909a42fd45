package io.stepstream.internal.express;

/** An identifier in lower case, with its location in the source. */
public record Identifier(String text, Span span) {}
