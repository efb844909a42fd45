/** Reads numbers with their units, and converts between units. */
@NullMarked
package io.stepstream.internal.view.pmi.read.measure;

import org.jspecify.annotations.NullMarked;
