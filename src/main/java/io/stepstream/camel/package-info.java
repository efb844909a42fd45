/**
 * The {@code step:} component for Apache Camel, and the pipeline that runs the routes. The endpoints and headers in
 * docs/pipeline.md are public; the classes are internal.
 */
@NullMarked
package io.stepstream.camel;

import org.jspecify.annotations.NullMarked;
