/** Knows the built-in and the added schemas, and chooses the dictionary for a schema name. */
@NullMarked
package io.stepstream.internal.schema.catalog;

import org.jspecify.annotations.NullMarked;
