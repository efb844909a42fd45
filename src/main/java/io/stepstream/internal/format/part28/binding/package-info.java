/** Maps EXPRESS names and values to their form in Part 28 XML, for the reader, the writer and the XSD alike. */
@NullMarked
package io.stepstream.internal.format.part28.binding;

import org.jspecify.annotations.NullMarked;
