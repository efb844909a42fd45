/**
 * ISO 10303-21, the clear-text encoding. The reader takes editions 1 to 3 as exporters write them; the writer is
 * strict. Internal.
 */
@NullMarked
package io.stepstream.part21;

import org.jspecify.annotations.NullMarked;
