/** Loads the built-in schemas, stores those that a user adds, and chooses the dictionary for a schema name. */
@NullMarked
package io.stepstream.internal.schema.catalog;

import org.jspecify.annotations.NullMarked;
