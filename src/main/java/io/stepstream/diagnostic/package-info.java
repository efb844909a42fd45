/**
 * Findings, their positions, and the limits on input. Internal, but for the types that {@link io.stepstream} hands
 * out: {@code Finding}, {@code Severity}, {@code NotEvaluated}, {@code Ignored} and {@code SchemaException}.
 */
@NullMarked
package io.stepstream.diagnostic;

import org.jspecify.annotations.NullMarked;
