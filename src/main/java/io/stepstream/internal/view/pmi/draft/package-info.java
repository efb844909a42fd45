/**
 * The mutable forms of the PMI types, which the extractors fill, and the factory that copies them into the public API.
 */
@NullMarked
package io.stepstream.internal.view.pmi.draft;

import org.jspecify.annotations.NullMarked;
