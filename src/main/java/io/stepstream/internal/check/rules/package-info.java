/** Checks a document against the WHERE, UNIQUE, INVERSE and global rules of its dictionary. */
@NullMarked
package io.stepstream.internal.check.rules;

import org.jspecify.annotations.NullMarked;
