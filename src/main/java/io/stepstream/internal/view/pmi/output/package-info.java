/** Writes PMI as a table, JSON, XML, a CSV inspection plan and an HTML page. */
@NullMarked
package io.stepstream.internal.view.pmi.output;

import org.jspecify.annotations.NullMarked;
