/** Extracts geometric tolerances, with their zones and datum references. */
@NullMarked
package io.stepstream.internal.view.pmi.read.tolerance;

import org.jspecify.annotations.NullMarked;
