/**
 * Parts, versions and the assembly tree. {@code Products}, {@code Part} and {@code Component} are public API, which
 * {@code Document.products()} hands out; the rest is internal.
 */
@NullMarked
package io.stepstream.product;

import org.jspecify.annotations.NullMarked;
