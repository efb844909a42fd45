/** Lets a view follow the references between stored instances by entity and attribute name. */
@NullMarked
package io.stepstream.internal.store.graph;

import org.jspecify.annotations.NullMarked;
