/** Takes an input through format detection, reading and checking, for {@code Stepstream.open}. */
@NullMarked
package io.stepstream.internal.load;

import org.jspecify.annotations.NullMarked;
