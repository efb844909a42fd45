package io.stepstream.internal.schema.dictionary;

import io.stepstream.internal.express.SupertypeExpression;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks whether a schema allows one instance to be of exactly a given set of entities (ISO 10303-11, 9.2.5 and annex
 * B). Annex B enumerates every allowed combination, which takes exponential time. This class instead tests the one
 * given combination against each constraint.
 */
final class CombinationCheck {
    private static final int MAX_NAMES_IN_MESSAGE = 8;

    private final List<Entity> entities;
    private final List<Entity> leaves;
    private final BitSet present;

    private CombinationCheck(List<Entity> entities, List<Entity> leaves, BitSet present) {
        this.leaves = leaves;
        this.entities = entities;
        this.present = present;
    }

    /** Returns a sentence that says what forbids the combination, or null if it is allowed. */
    static @Nullable String findError(List<Entity> entities, List<Entity> leaves, BitSet present) {
        String error = findUnrelatedLeaves(leaves);
        if (error != null) {
            return error;
        }
        for (Entity leaf : leaves) {
            if (leaf.isAbstract()) {
                return leaf.name() + " is ABSTRACT, so an instance must also be one of its subtypes";
            }
        }
        return new CombinationCheck(entities, leaves, present).findBrokenConstraint();
    }

    /** Checks that the entities are all connected through common supertypes, as those of one instance must be. */
    private static @Nullable String findUnrelatedLeaves(List<Entity> leaves) {
        BitSet joined = (BitSet) leaves.get(0).lineageIndexes().clone();
        List<Entity> unrelated = leaves.subList(1, leaves.size());
        while (!unrelated.isEmpty()) {
            List<Entity> stillUnrelated = new ArrayList<>();
            for (Entity leaf : unrelated) {
                if (joined.intersects(leaf.lineageIndexes())) {
                    joined.or(leaf.lineageIndexes());
                } else {
                    stillUnrelated.add(leaf);
                }
            }
            if (stillUnrelated.size() == unrelated.size()) {
                return leaves.get(0).name() + " and " + unrelated.get(0).name()
                        + " have no supertype in common, so one instance cannot be both";
            }
            unrelated = stillUnrelated;
        }
        return null;
    }

    private @Nullable String findBrokenConstraint() {
        for (Entity entity : entities) {
            for (SubtypeConstraint constraint : entity.constraints()) {
                if (!satisfiesTotalOver(constraint.totalOver())) {
                    return "every " + entity.name() + " must also be " + formatNames(constraint.totalOver(), " or ")
                            + " (TOTAL_OVER in " + constraint.origin() + ")";
                }
                SubtypeConstraint.Term expression = constraint.expression();
                String error = expression == null ? null : findError(expression, entity, constraint.origin());
                if (error != null) {
                    return error;
                }
            }
        }
        return null;
    }

    private boolean satisfiesTotalOver(List<Entity> totalOver) {
        for (Entity subtype : totalOver) {
            if (present.get(subtype.index())) {
                return true;
            }
        }
        return totalOver.isEmpty();
    }

    private @Nullable String findError(SubtypeConstraint.Term term, Entity supertype, String origin) {
        if (term.operands().isEmpty() || !mentionsPresentEntity(term)) {
            return null;
        }
        if (term.kind() == SupertypeExpression.Kind.ONEOF) {
            return findOneOfError(term, supertype, origin);
        }
        for (SubtypeConstraint.Term operand : term.operands()) {
            if (term.kind() == SupertypeExpression.Kind.AND && !mentionsPresentEntity(operand)) {
                return "an instance of " + formatNames(presentIn(term), " and ") + " must also be "
                        + formatNames(subtypesIn(operand, supertype), " or ") + " (AND in " + origin + ")";
            }
            String error = findError(operand, supertype, origin);
            if (error != null) {
                return error;
            }
        }
        return null;
    }

    /**
     * Checks a ONEOF. A subtype may occur in several of its choices, so it is satisfied if one choice covers all of its
     * subtypes that are present.
     */
    private @Nullable String findOneOfError(SubtypeConstraint.Term term, Entity supertype, String origin) {
        String error = null;
        for (SubtypeConstraint.Term choice : term.operands()) {
            if (mentionsPresentEntity(choice) && accountsFor(choice, term)) {
                error = findError(choice, supertype, origin);
                if (error == null) {
                    return null;
                }
            }
        }
        if (error != null) {
            return error;
        }
        List<Entity> conflicting = presentIn(term);
        return inheritedByOneLeaf(conflicting)
                ? null
                : formatNames(conflicting, " and ") + " exclude each other (ONEOF in " + origin + ")";
    }

    /**
     * Returns whether a single entity inherits from all the conflicting choices of a ONEOF. Published schemas have such
     * entities, for example line_and_point_on_plane. That is an error in the schema, not in a file that uses the
     * entity, so it is not reported.
     */
    private boolean inheritedByOneLeaf(List<Entity> conflicting) {
        return leaves.stream().anyMatch(leaf -> conflicting.stream().allMatch(leaf::isA));
    }

    private boolean accountsFor(SubtypeConstraint.Term choice, SubtypeConstraint.Term oneOf) {
        BitSet others = (BitSet) oneOf.mentioned().clone();
        others.andNot(choice.mentioned());
        return !others.intersects(present);
    }

    private boolean mentionsPresentEntity(SubtypeConstraint.Term term) {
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

    private static String formatNames(List<Entity> entities, String conjunction) {
        List<String> names = new ArrayList<>(
                entities.stream().limit(MAX_NAMES_IN_MESSAGE).map(Entity::name).toList());
        if (entities.size() > MAX_NAMES_IN_MESSAGE) {
            names.add((entities.size() - MAX_NAMES_IN_MESSAGE) + " more");
        }
        if (names.size() < 2) {
            return names.isEmpty() ? "another subtype" : names.get(0);
        }
        String last = names.remove(names.size() - 1);
        return String.join(", ", names) + conjunction + last;
    }
}
