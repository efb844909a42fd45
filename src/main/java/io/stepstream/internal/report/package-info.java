/** Writes a document's report as text, JSON and XML. */
@NullMarked
package io.stepstream.internal.report;

import org.jspecify.annotations.NullMarked;
