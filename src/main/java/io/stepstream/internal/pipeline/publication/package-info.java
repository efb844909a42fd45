/** Defines what is published for each document: the records of each topic, the event and the error record. */
@NullMarked
package io.stepstream.internal.pipeline.publication;

import org.jspecify.annotations.NullMarked;
