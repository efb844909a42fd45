/**
 * The library: detects, reads, checks and converts STEP documents. Start at {@link io.stepstream.Stepstream}. This
 * package and the types that it hands out are the public API; all other packages are internal.
 */
@NullMarked
package io.stepstream;

import org.jspecify.annotations.NullMarked;
