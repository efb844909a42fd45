/** Runs a folder of Camel route files on a worker, for {@code stepstream run}. */
@NullMarked
package io.stepstream.internal.routes;

import org.jspecify.annotations.NullMarked;
