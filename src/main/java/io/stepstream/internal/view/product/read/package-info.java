/** Extracts the parts and the assembly tree from the instances of a document. */
@NullMarked
package io.stepstream.internal.view.product.read;

import org.jspecify.annotations.NullMarked;
