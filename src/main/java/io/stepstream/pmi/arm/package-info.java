/** Writes dimensions and edge shapes as a population of the ARM of modules 1050 and 1673. Internal. */
@NullMarked
package io.stepstream.pmi.arm;

import org.jspecify.annotations.NullMarked;
