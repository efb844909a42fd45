/**
 * The interfaces that each format's reader and writer implement, and the buffering and multi-threaded writing that the
 * writers share.
 */
@NullMarked
package io.stepstream.internal.format;

import org.jspecify.annotations.NullMarked;
