/** Runs the work on one document on several cores. */
@NullMarked
package io.stepstream.internal.base.concurrent;

import org.jspecify.annotations.NullMarked;
