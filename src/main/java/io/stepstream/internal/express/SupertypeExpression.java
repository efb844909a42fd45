package io.stepstream.internal.express;

import java.util.List;

/** Which subtypes of an entity may be combined in one instance (9.2.5). */
public sealed interface SupertypeExpression {

    enum Kind {
        ONEOF,
        AND,
        ANDOR
    }

    record Subtype(Identifier name) implements SupertypeExpression {}

    record Combination(Kind kind, List<SupertypeExpression> operands) implements SupertypeExpression {}
}
