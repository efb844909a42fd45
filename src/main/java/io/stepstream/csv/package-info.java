/** Tables for spreadsheets. Internal. */
@NullMarked
package io.stepstream.csv;

import org.jspecify.annotations.NullMarked;
