package io.stepstream.schema;

import io.stepstream.express.Declaration;

/** A declaration that stays syntax, for the rule evaluator, and the scope in which its names are looked up. */
public record Declared<D extends Declaration>(D syntax, Scope scope) {}
