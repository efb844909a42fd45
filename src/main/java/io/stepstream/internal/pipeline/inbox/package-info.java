/** Supplies the worker with the files that appear in a watched folder, each when it is complete. */
@NullMarked
package io.stepstream.internal.pipeline.inbox;

import org.jspecify.annotations.NullMarked;
