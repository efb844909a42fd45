package io.stepstream.internal.store.instance;

import org.jspecify.annotations.Nullable;

/** Looks up the type of any instance of a document, for code that must know the target of a forward reference. */
@FunctionalInterface
public interface TypeIndex {
    /** Returns the instance's type, or null if the document has no instance with that number. */
    @Nullable
    InstanceType typeOf(long id);
}
