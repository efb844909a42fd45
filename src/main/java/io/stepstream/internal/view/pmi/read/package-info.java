/** Extracts PMI from the instances of a document, starting at {@code PmiExtractor}. */
@NullMarked
package io.stepstream.internal.view.pmi.read;

import org.jspecify.annotations.NullMarked;
