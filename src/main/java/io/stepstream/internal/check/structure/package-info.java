/** Checks the header, and each instance's entities, attribute types and references, against the dictionary. */
@NullMarked
package io.stepstream.internal.check.structure;

import org.jspecify.annotations.NullMarked;
