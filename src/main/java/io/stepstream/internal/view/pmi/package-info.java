/** The {@code pmi} view: dimensions, tolerances, datums and edge shapes. */
@NullMarked
package io.stepstream.internal.view.pmi;

import org.jspecify.annotations.NullMarked;
