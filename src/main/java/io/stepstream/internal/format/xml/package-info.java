/** Writes JAXB objects as XML, for all XML other than Part 28. */
@NullMarked
package io.stepstream.internal.format.xml;

import org.jspecify.annotations.NullMarked;
