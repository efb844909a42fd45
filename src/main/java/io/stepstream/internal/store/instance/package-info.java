/** The in-memory form of a document's header and of one instance, whose values are packed into bytes. */
@NullMarked
package io.stepstream.internal.store.instance;

import org.jspecify.annotations.NullMarked;
