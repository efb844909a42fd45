/** Takes a document out of gzip or zip, and out of UTF-16 or UTF-32, so that readers see plain bytes. Internal. */
@NullMarked
package io.stepstream.container;

import org.jspecify.annotations.NullMarked;
