/** The {@code products} view: parts, versions and the assembly tree. */
@NullMarked
package io.stepstream.internal.view.product;

import org.jspecify.annotations.NullMarked;
