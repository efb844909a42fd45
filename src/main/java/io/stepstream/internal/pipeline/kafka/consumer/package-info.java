/** Reads the pipeline's topics, and joins chunks into documents. */
@NullMarked
package io.stepstream.internal.pipeline.kafka.consumer;

import org.jspecify.annotations.NullMarked;
