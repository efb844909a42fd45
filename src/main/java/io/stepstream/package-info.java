/** Reads, checks and converts STEP documents. Start at {@link io.stepstream.Stepstream}. */
@NullMarked
package io.stepstream;

import org.jspecify.annotations.NullMarked;
