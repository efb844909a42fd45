/**
 * Work on many files at once: finding the inputs in folders, and naming their outputs. Internal.
 */
@NullMarked
package io.stepstream.batch;

import org.jspecify.annotations.NullMarked;
