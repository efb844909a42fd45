/** The {@code step:} component for Apache Camel. */
@NullMarked
package io.stepstream.camel;

import org.jspecify.annotations.NullMarked;
