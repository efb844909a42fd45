/** The implementation, grouped by stage. Nothing in or below this package is API, even where it is public. */
@NullMarked
package io.stepstream.internal;

import org.jspecify.annotations.NullMarked;
