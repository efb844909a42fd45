/** Writes the product structure as a tree, JSON and a CSV bill of materials. */
@NullMarked
package io.stepstream.internal.view.product.output;

import org.jspecify.annotations.NullMarked;
