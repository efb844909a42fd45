/**
 * Runs the rules of a dictionary on a document. Internal.
 *
 * <p>Expressions and statements are compiled, when first needed, to trees of {@code Node}s and {@code Step}s. A value is
 * a Long, Double, String, Logical, {@code Item}, {@code Bits}, {@code Aggregate} or {@code EntityValue}, perhaps inside
 * a {@code Typed}; null is EXPRESS's indeterminate {@code ?}. Clause numbers are those of ISO 10303-11:2004.
 */
@NullMarked
package io.stepstream.rules;

import org.jspecify.annotations.NullMarked;
