package io.stepstream.internal.schema.dictionary;

import io.stepstream.internal.express.SupertypeExpression;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A SUPERTYPE OF clause or a SUBTYPE_CONSTRAINT, with its names resolved.
 *
 * @param origin the constraint's name in messages
 * @param totalOver the subtypes of which every instance must be at least one; empty if there is no TOTAL_OVER
 */
record SubtypeConstraint(
        String origin, List<Entity> totalOver, @Nullable Term expression) {

    /**
     * A supertype expression. A single subtype is a term without operands. {@code mentioned} holds the indexes of all
     * entities that occur in the term.
     */
    record Term(SupertypeExpression.Kind kind, List<Term> operands, BitSet mentioned) {}
}
