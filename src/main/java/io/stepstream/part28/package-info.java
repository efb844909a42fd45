/**
 * ISO 10303-28 XML: a reader, a writer, and the XSD that follows from a dictionary. {@code Binding} holds the choices
 * that all three share; docs/xml.md describes the format. Internal.
 */
@NullMarked
package io.stepstream.part28;

import org.jspecify.annotations.NullMarked;
