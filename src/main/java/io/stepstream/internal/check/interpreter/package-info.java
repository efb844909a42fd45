/**
 * Compiles EXPRESS expressions, functions and procedures to Java lambdas, and runs them on a stored document. Clause
 * numbers in this package refer to ISO 10303-11, the standard that defines the schema language EXPRESS.
 */
@NullMarked
package io.stepstream.internal.check.interpreter;

import org.jspecify.annotations.NullMarked;
