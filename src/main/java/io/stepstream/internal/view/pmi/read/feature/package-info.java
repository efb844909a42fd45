/** Resolves shape aspects (the named portions of a part that PMI refers to) to their faces, edges and parts. */
@NullMarked
package io.stepstream.internal.view.pmi.read.feature;

import org.jspecify.annotations.NullMarked;
