/** A PMI document as a table, JSON, XML, an inspection plan and a page. Internal: use {@code PmiFormat}. */
@NullMarked
package io.stepstream.pmi.output;

import org.jspecify.annotations.NullMarked;
