/** Writes CSV that a spreadsheet opens correctly. */
@NullMarked
package io.stepstream.internal.format.csv;

import org.jspecify.annotations.NullMarked;
