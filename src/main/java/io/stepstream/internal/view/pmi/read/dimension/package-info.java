/** Extracts dimensions, with their limits and ISO 286 fits. */
@NullMarked
package io.stepstream.internal.view.pmi.read.dimension;

import org.jspecify.annotations.NullMarked;
