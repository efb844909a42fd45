/**
 * The values that EXPRESS code computes with, and the operations on them that need no document. Clause numbers in this
 * package refer to ISO 10303-11.
 */
@NullMarked
package io.stepstream.internal.check.interpreter.value;

import org.jspecify.annotations.NullMarked;
