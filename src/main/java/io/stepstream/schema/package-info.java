/**
 * The {@link io.stepstream.schema.Dictionary} that EXPRESS compiles to, and the {@link io.stepstream.schema.Catalog}
 * that picks one for a file. Names are in lower case; a compiled dictionary never changes, and threads may share it.
 * Internal.
 */
@NullMarked
package io.stepstream.schema;

import org.jspecify.annotations.NullMarked;
