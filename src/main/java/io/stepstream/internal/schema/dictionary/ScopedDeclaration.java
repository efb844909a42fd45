package io.stepstream.internal.schema.dictionary;

import io.stepstream.internal.express.Declaration;

/** A declaration that is left as syntax for the rule evaluator, with the scope in which its names are looked up. */
public record ScopedDeclaration<D extends Declaration>(D syntax, Scope scope) {}
