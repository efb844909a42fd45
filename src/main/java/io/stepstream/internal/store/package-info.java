/** Keeps the instances of a document outside the heap, to be read in order, by number or by who refers to them. */
@NullMarked
package io.stepstream.internal.store;

import org.jspecify.annotations.NullMarked;
