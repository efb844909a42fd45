/** The values of an instance's attributes. */
@NullMarked
package io.stepstream.model;

import org.jspecify.annotations.NullMarked;
