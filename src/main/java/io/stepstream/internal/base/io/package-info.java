/** Works with files safely: temporary storage, atomic writes, lossless file names and checksums. */
@NullMarked
package io.stepstream.internal.base.io;

import org.jspecify.annotations.NullMarked;
