/**
 * The mutable forms of the product types, which the extractor fills, and the factory that copies them into the public
 * API.
 */
@NullMarked
package io.stepstream.internal.view.product.draft;

import org.jspecify.annotations.NullMarked;
