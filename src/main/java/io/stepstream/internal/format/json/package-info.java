/** Reads and writes documents as JSON and JSON Lines. */
@NullMarked
package io.stepstream.internal.format.json;

import org.jspecify.annotations.NullMarked;
