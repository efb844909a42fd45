/**
 * The JSON and JSON Lines formats, which docs/json.md describes, and the JSON Schema that a dictionary gives them.
 * Internal.
 */
@NullMarked
package io.stepstream.json;

import org.jspecify.annotations.NullMarked;
