package io.stepstream.internal.schema.dictionary;

import io.stepstream.internal.express.SupertypeExpression;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A SUPERTYPE OF clause or a SUBTYPE_CONSTRAINT, with its names resolved.
 *
 * @param origin how a message names it
 */
record SubtypeConstraint(
        String origin, List<Entity> totalOver, @Nullable Term expression) {

    /** A supertype expression. A lone subtype is a term without operands; {@code mentioned} holds entity indexes. */
    record Term(SupertypeExpression.Kind kind, List<Term> operands, BitSet mentioned) {}
}
