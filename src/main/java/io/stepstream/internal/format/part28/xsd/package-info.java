/** Derives the XML Schema (XSD) of Part 28 documents from a dictionary. */
@NullMarked
package io.stepstream.internal.format.part28.xsd;

import org.jspecify.annotations.NullMarked;
