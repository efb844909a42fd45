package io.stepstream.internal.store.instance;

import org.jspecify.annotations.Nullable;

/** Tells the type of any instance of a document, for what must know the target of a forward reference. */
@FunctionalInterface
public interface TypeIndex {
    /** The instance's type, or null where the document has no instance of that number. */
    @Nullable
    InstanceType typeOf(long id);
}
