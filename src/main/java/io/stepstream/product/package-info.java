/** The parts of a document and their assembly tree. Start at {@link io.stepstream.product.Products}. */
@NullMarked
package io.stepstream.product;

import org.jspecify.annotations.NullMarked;
