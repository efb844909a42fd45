/** Supplies the worker with documents from the command line and from the input topic. */
@NullMarked
package io.stepstream.internal.pipeline.source;

import org.jspecify.annotations.NullMarked;
