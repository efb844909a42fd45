/** Compiles EXPRESS syntax trees into a dictionary: entities, types and rules with every name resolved. */
@NullMarked
package io.stepstream.internal.schema.dictionary;

import org.jspecify.annotations.NullMarked;
