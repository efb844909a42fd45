/** Unpacks gzip, zip and UTF-16 input, and compresses output. */
@NullMarked
package io.stepstream.internal.format.container;

import org.jspecify.annotations.NullMarked;
