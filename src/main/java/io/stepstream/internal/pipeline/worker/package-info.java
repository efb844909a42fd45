/** Converts and publishes one document after another, and survives outages and crashes. */
@NullMarked
package io.stepstream.internal.pipeline.worker;

import org.jspecify.annotations.NullMarked;
