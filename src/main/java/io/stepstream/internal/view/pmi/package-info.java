/**
 * The {@code pmi} view, of product and manufacturing information (PMI): dimensions, tolerances, datums and edge shapes.
 */
@NullMarked
package io.stepstream.internal.view.pmi;

import org.jspecify.annotations.NullMarked;
