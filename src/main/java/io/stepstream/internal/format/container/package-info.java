/** Unpacks gzip and zip input, converts UTF-16 and UTF-32 input to UTF-8, and compresses output. */
@NullMarked
package io.stepstream.internal.format.container;

import org.jspecify.annotations.NullMarked;
