/**
 * Reads, searches and compares the instances of a stored document for the interpreter, through bounded caches. Clause
 * numbers in this package refer to ISO 10303-11.
 */
@NullMarked
package io.stepstream.internal.check.interpreter.document;

import org.jspecify.annotations.NullMarked;
