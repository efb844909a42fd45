/** The limits on input that keep a damaged or hostile file from exhausting memory, stack or disk. */
@NullMarked
package io.stepstream.internal.base.limit;

import org.jspecify.annotations.NullMarked;
