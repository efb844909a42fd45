/** Derives the JSON Schema of documents from a dictionary. */
@NullMarked
package io.stepstream.internal.format.json.schema;

import org.jspecify.annotations.NullMarked;
