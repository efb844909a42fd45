/**
 * Product and manufacturing information (PMI): dimensions, tolerances, datums and edge shapes. Start at {@link
 * io.stepstream.pmi.Pmi}.
 */
@NullMarked
package io.stepstream.pmi;

import org.jspecify.annotations.NullMarked;
