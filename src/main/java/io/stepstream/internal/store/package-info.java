/** Stores the instances of a document outside the heap, and finds them in order, by number or by their references. */
@NullMarked
package io.stepstream.internal.store;

import org.jspecify.annotations.NullMarked;
