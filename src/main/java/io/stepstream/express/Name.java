package io.stepstream.express;

/** An identifier in lower case, and where it stands. */
public record Name(String text, Span span) {}
