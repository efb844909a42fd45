/**
 * Runs a command over many files: finds the inputs, names and writes their outputs, and skips what an earlier run has
 * converted.
 */
@NullMarked
package io.stepstream.internal.batch;

import org.jspecify.annotations.NullMarked;
