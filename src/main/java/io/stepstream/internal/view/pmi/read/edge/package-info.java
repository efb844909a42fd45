/** Extracts the edge shapes of ISO/TS 10303-1673: the bevels, steps and radii of a circuit board's edge. */
@NullMarked
package io.stepstream.internal.view.pmi.read.edge;

import org.jspecify.annotations.NullMarked;
