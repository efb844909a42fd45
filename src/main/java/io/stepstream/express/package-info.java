/**
 * EXPRESS text (ISO 10303-11:2004) to a syntax tree. {@link io.stepstream.express.ExpressParser} is the way in. Names
 * are in lower case and are not resolved here. Internal.
 */
@NullMarked
package io.stepstream.express;

import org.jspecify.annotations.NullMarked;
