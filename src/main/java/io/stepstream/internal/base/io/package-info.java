/** Works with files safely: temporary storage, atomic writes, exact names and checksums. */
@NullMarked
package io.stepstream.internal.base.io;

import org.jspecify.annotations.NullMarked;
