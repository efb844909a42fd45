/**
 * Dimensions, tolerances, datums and edge shapes as plain records. {@link io.stepstream.pmi.Pmi} and all that it hands
 * out are public API, and are also the binding for JSON and XML. {@code Extraction} is internal.
 */
@NullMarked
package io.stepstream.pmi;

import org.jspecify.annotations.NullMarked;
