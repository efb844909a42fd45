/** Writes PMI as a Part 21 file of the built-in ARM (application reference model) schema. */
@NullMarked
package io.stepstream.internal.view.pmi.arm;

import org.jspecify.annotations.NullMarked;
