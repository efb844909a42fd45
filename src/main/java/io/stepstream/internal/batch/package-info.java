/** Works on folders of files: finds the inputs, names their outputs, and skips what an earlier run has converted. */
@NullMarked
package io.stepstream.internal.batch;

import org.jspecify.annotations.NullMarked;
