/** Extracts datums and datum targets: the references from which geometric tolerances are measured. */
@NullMarked
package io.stepstream.internal.view.pmi.read.datum;

import org.jspecify.annotations.NullMarked;
