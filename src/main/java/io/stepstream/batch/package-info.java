/**
 * Work on many files at once: finding the inputs in folders, naming their outputs, running them on all cores, and
 * remembering what is done. Internal.
 */
@NullMarked
package io.stepstream.batch;

import org.jspecify.annotations.NullMarked;
