/** Reads and writes Part 21 (ISO 10303-21), the text format that CAD systems export. */
@NullMarked
package io.stepstream.internal.format.part21;

import org.jspecify.annotations.NullMarked;
