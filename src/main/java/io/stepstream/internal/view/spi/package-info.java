/** The interfaces that a view and its output formats implement. */
@NullMarked
package io.stepstream.internal.view.spi;

import org.jspecify.annotations.NullMarked;
