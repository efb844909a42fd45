/** Collects the findings of a document, and applies the user's {@code --ignore} and {@code --warn} to them. */
@NullMarked
package io.stepstream.internal.base.finding;

import org.jspecify.annotations.NullMarked;
