/** Formats text for messages. */
@NullMarked
package io.stepstream.internal.base.text;

import org.jspecify.annotations.NullMarked;
