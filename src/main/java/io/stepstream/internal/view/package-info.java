/** Lists the views, each of which extracts one subject from a document and writes it in several formats. */
@NullMarked
package io.stepstream.internal.view;

import org.jspecify.annotations.NullMarked;
