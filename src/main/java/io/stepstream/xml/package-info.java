/**
 * The XML that is not Part 28, bound with JAXB. Touch this package only when such XML is asked for, since JAXB is slow
 * to load. Internal.
 */
@NullMarked
package io.stepstream.xml;

import org.jspecify.annotations.NullMarked;
