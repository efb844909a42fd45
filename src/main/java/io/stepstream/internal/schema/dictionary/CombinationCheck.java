package io.stepstream.internal.schema.dictionary;

import io.stepstream.internal.express.SupertypeExpression;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a schema allows one instance to be of just some entities (ISO 10303-11, 9.2.5 and annex B). Annex B
 * lists every allowed combination, which takes exponential time; this tests the one at hand against each constraint.
 */
final class CombinationCheck {
    private static final int MAX_NAMED = 8;

    private final List<Entity> entities;
    private final List<Entity> leaves;
    private final BitSet present;

    private CombinationCheck(List<Entity> entities, List<Entity> leaves, BitSet present) {
        this.leaves = leaves;
        this.entities = entities;
        this.present = present;
    }

    /** A sentence that says what forbids the combination, or null. */
    static @Nullable String fault(List<Entity> entities, List<Entity> leaves, BitSet present) {
        String fault = unrelated(leaves);
        if (fault != null) {
            return fault;
        }
        for (Entity leaf : leaves) {
            if (leaf.isAbstract()) {
                return leaf.name() + " is ABSTRACT, so an instance must also be one of its subtypes";
            }
        }
        return new CombinationCheck(entities, leaves, present).brokenConstraint();
    }

    /** The entities of one instance must hang together through their supertypes. */
    private static @Nullable String unrelated(List<Entity> leaves) {
        BitSet joined = (BitSet) leaves.get(0).lineageIndexes().clone();
        List<Entity> apart = leaves.subList(1, leaves.size());
        while (!apart.isEmpty()) {
            List<Entity> stillApart = new ArrayList<>();
            for (Entity leaf : apart) {
                if (joined.intersects(leaf.lineageIndexes())) {
                    joined.or(leaf.lineageIndexes());
                } else {
                    stillApart.add(leaf);
                }
            }
            if (stillApart.size() == apart.size()) {
                return leaves.get(0).name() + " and " + apart.get(0).name()
                        + " have no supertype in common, so one instance cannot be both";
            }
            apart = stillApart;
        }
        return null;
    }

    private @Nullable String brokenConstraint() {
        for (Entity entity : entities) {
            for (SubtypeConstraint constraint : entity.constraints()) {
                if (!covers(constraint.totalOver())) {
                    return "every " + entity.name() + " must also be " + list(constraint.totalOver(), " or ")
                            + " (TOTAL_OVER in " + constraint.origin() + ")";
                }
                SubtypeConstraint.Term expression = constraint.expression();
                String fault = expression == null ? null : fault(expression, entity, constraint.origin());
                if (fault != null) {
                    return fault;
                }
            }
        }
        return null;
    }

    private boolean covers(List<Entity> totalOver) {
        for (Entity subtype : totalOver) {
            if (present.get(subtype.index())) {
                return true;
            }
        }
        return totalOver.isEmpty();
    }

    private @Nullable String fault(SubtypeConstraint.Term term, Entity supertype, String origin) {
        if (term.operands().isEmpty() || !touches(term)) {
            return null;
        }
        if (term.kind() == SupertypeExpression.Kind.ONEOF) {
            return oneOfFault(term, supertype, origin);
        }
        for (SubtypeConstraint.Term operand : term.operands()) {
            if (term.kind() == SupertypeExpression.Kind.AND && !touches(operand)) {
                return "an instance of " + list(presentIn(term), " and ") + " must also be "
                        + list(subtypesIn(operand, supertype), " or ") + " (AND in " + origin + ")";
            }
            String fault = fault(operand, supertype, origin);
            if (fault != null) {
                return fault;
            }
        }
        return null;
    }

    /** A subtype may stand in several choices, so one choice has to account for all that is present. */
    private @Nullable String oneOfFault(SubtypeConstraint.Term term, Entity supertype, String origin) {
        String fault = null;
        for (SubtypeConstraint.Term choice : term.operands()) {
            if (touches(choice) && accountsFor(choice, term)) {
                fault = fault(choice, supertype, origin);
                if (fault == null) {
                    return null;
                }
            }
        }
        if (fault != null) {
            return fault;
        }
        List<Entity> rivals = presentIn(term);
        return declaredTogether(rivals)
                ? null
                : list(rivals, " and ") + " exclude each other (ONEOF in " + origin + ")";
    }

    /**
     * Published schemas have entities that inherit from two choices of a ONEOF, such as line_and_point_on_plane. That is
     * the schema's fault, and a file that uses such an entity can do nothing about it.
     */
    private boolean declaredTogether(List<Entity> rivals) {
        return leaves.stream().anyMatch(leaf -> rivals.stream().allMatch(leaf::isA));
    }

    private boolean accountsFor(SubtypeConstraint.Term choice, SubtypeConstraint.Term whole) {
        BitSet others = (BitSet) whole.mentioned().clone();
        others.andNot(choice.mentioned());
        return !others.intersects(present);
    }

    private boolean touches(SubtypeConstraint.Term term) {
        return term.mentioned().intersects(present);
    }

    private List<Entity> presentIn(SubtypeConstraint.Term term) {
        return entities.stream()
                .filter(entity -> term.mentioned().get(entity.index()))
                .toList();
    }

    private static List<Entity> subtypesIn(SubtypeConstraint.Term term, Entity supertype) {
        return supertype.subtypes().stream()
                .filter(entity -> term.mentioned().get(entity.index()))
                .toList();
    }

    private static String list(List<Entity> entities, String conjunction) {
        List<String> names = new ArrayList<>(
                entities.stream().limit(MAX_NAMED).map(Entity::name).toList());
        if (entities.size() > MAX_NAMED) {
            names.add((entities.size() - MAX_NAMED) + " more");
        }
        if (names.size() < 2) {
            return names.isEmpty() ? "another subtype" : names.get(0);
        }
        String last = names.remove(names.size() - 1);
        return String.join(", ", names) + conjunction + last;
    }
}
