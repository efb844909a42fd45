/** The interfaces that a view and its output formats implement, and the types that they share. */
@NullMarked
package io.stepstream.internal.view.spi;

import org.jspecify.annotations.NullMarked;
