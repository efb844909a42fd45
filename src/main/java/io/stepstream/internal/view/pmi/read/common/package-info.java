/**
 * What the PMI extractors share: the state of one extraction, and the handling of names, values and callout numbers.
 */
@NullMarked
package io.stepstream.internal.view.pmi.read.common;

import org.jspecify.annotations.NullMarked;
