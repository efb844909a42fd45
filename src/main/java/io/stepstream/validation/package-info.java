/**
 * The checks that a document goes through once it is in the store. Internal.
 */
@NullMarked
package io.stepstream.validation;

import org.jspecify.annotations.NullMarked;
