package io.stepstream.internal.check.rules;

import io.stepstream.diagnostic.Finding;
import io.stepstream.internal.check.interpreter.Evaluator;
import io.stepstream.internal.check.interpreter.LexicalScope;
import io.stepstream.internal.check.interpreter.document.Population;
import io.stepstream.internal.check.interpreter.value.EntityValue;
import io.stepstream.internal.check.interpreter.value.RuntimeType;
import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.Attribute;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.Slot;
import io.stepstream.internal.schema.dictionary.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules that hold for each instance by itself: those of its entities, of its values' types and of its inverses. */
final class InstanceRules {
    private interface Check {
        void run(EntityValue.Stored subject);
    }

    private final Evaluator evaluator;
    private final RuleRunner judge;
    private final ValueRules values;
    private final Map<Entity, List<WhereRule>> whereRules = new HashMap<>();
    private final Map<Attribute, InverseRule> inverseRules = new HashMap<>();
    private final Map<RuntimeType, Check[]> checks = new HashMap<>();

    InstanceRules(Evaluator evaluator, RuleRunner judge) {
        this.evaluator = evaluator;
        this.judge = judge;
        this.values = new ValueRules(evaluator, judge);
    }

    void check(int first, int end) {
        Population population = evaluator.population;
        for (int ordinal = first; ordinal < end; ordinal++) {
            EntityValue.Stored subject = population.at(ordinal);
            for (Check check : checks.computeIfAbsent(subject.shape(), this::checksOf)) {
                check.run(subject);
            }
        }
    }

    private Check[] checksOf(RuntimeType shape) {
        List<Check> all = new ArrayList<>();
        for (Slot slot : shape.slots) {
            Set<Type> types = new LinkedHashSet<>(slot.types());
            types.addAll(slot.restrictions());
            for (Type type : types) {
                if (!slot.derived() && values.constrains(type)) {
                    all.add(subject -> values.check(
                            subject, slot.attribute(), type, evaluator.population.explicit(subject, slot.index())));
                }
            }
        }
        for (Entity entity : shape.entities()) {
            for (Attribute attribute : entity.attributes()) {
                addComputed(shape, attribute, all);
            }
            for (WhereRule rule : whereRules.computeIfAbsent(entity, this::compile)) {
                all.add(subject -> rule.check(judge, subject, subject, ""));
            }
        }
        return all.toArray(new Check[0]);
    }

    /** Of an attribute's declarations, only those in force count. */
    private void addComputed(RuntimeType shape, Attribute attribute, List<Check> all) {
        if (attribute.kind() == Attribute.Kind.EXPLICIT
                || !Objects.requireNonNull(shape.layout)
                        .declarationsOf(attribute.original())
                        .contains(attribute)) {
            return;
        } else if (attribute.kind() == Attribute.Kind.INVERSE) {
            InverseRule rule = inverseRules.computeIfAbsent(attribute, key -> new InverseRule(key, evaluator));
            if (rule.canFail()) {
                all.add(subject -> rule.check(judge, subject));
            }
        } else if (!isHidden(shape, attribute)
                && values.constrains(
                        attribute.type().base() instanceof AggregateType of ? of.member() : attribute.type())) {
            RuleState derivation = new RuleState(attribute.owner().name(), attribute.name(), Finding.Kind.WHERE);
            all.add(subject -> {
                @Nullable Object[] value = new Object[1];
                judge.attempt(derivation, () -> value[0] = evaluator.attribute(subject, shape.access(attribute)));
                values.check(subject, attribute, attribute.type(), value[0]);
            });
        }
    }

    /** Some published schemas derive an attribute anew in a subtype without saying that they redeclare it. */
    private static boolean isHidden(RuntimeType shape, Attribute attribute) {
        Entity nearest = Objects.requireNonNull(shape.access(attribute.name()))
                .declaration()
                .owner();
        return nearest != attribute.owner() && nearest.isA(attribute.owner());
    }

    private List<WhereRule> compile(Entity entity) {
        return entity.where().stream()
                .map(rule -> new WhereRule(
                        entity.name(), rule, Finding.Kind.WHERE, new LexicalScope(entity.scope(), entity), evaluator))
                .toList();
    }
}
