/** Reads Part 28 XML (ISO 10303-28, edition 2). */
@NullMarked
package io.stepstream.internal.format.part28.read;

import org.jspecify.annotations.NullMarked;
