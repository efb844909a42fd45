/**
 * Evaluates EXPRESS expressions, functions and procedures on a stored document. Clause numbers in this package refer
 * to ISO 10303-11.
 */
@NullMarked
package io.stepstream.internal.check.interpreter;

import org.jspecify.annotations.NullMarked;
