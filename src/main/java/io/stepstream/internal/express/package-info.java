/** Parses EXPRESS text (ISO 10303-11) into a syntax tree. Clause numbers in this package refer to that standard. */
@NullMarked
package io.stepstream.internal.express;

import org.jspecify.annotations.NullMarked;
