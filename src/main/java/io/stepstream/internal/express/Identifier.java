package io.stepstream.internal.express;

/** An identifier in lower case, and where it stands. */
public record Identifier(String text, Span span) {}
