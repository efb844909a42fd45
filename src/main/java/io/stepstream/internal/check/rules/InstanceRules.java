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

/**
 * Checks the rules that apply to one instance at a time: the WHERE rules of its entities and of its values' types, and
 * the bounds of its inverse attributes.
 */
final class InstanceRules {
    private interface Check {
        void run(EntityValue.Stored subject);
    }

    private final Evaluator evaluator;
    private final RuleRunner runner;
    private final ValueRules valueRules;
    private final Map<Entity, List<WhereRule>> whereRules = new HashMap<>();
    private final Map<Attribute, InverseRule> inverseRules = new HashMap<>();
    private final Map<RuntimeType, Check[]> checks = new HashMap<>();

    InstanceRules(Evaluator evaluator, RuleRunner runner) {
        this.evaluator = evaluator;
        this.runner = runner;
        this.valueRules = new ValueRules(evaluator, runner);
    }

    void check(int first, int end) {
        Population population = evaluator.population;
        for (int ordinal = first; ordinal < end; ordinal++) {
            EntityValue.Stored subject = population.at(ordinal);
            for (Check check : checks.computeIfAbsent(subject.runtimeType(), this::checksOf)) {
                check.run(subject);
            }
        }
    }

    private Check[] checksOf(RuntimeType runtimeType) {
        List<Check> all = new ArrayList<>();
        for (Slot slot : runtimeType.slots) {
            Set<Type> types = new LinkedHashSet<>(slot.types());
            types.addAll(slot.restrictions());
            for (Type type : types) {
                if (!slot.derived() && valueRules.hasConstraints(type)) {
                    all.add(subject -> valueRules.check(
                            subject, slot.attribute(), type, evaluator.population.readExplicit(subject, slot.index())));
                }
            }
        }
        for (Entity entity : runtimeType.entities()) {
            for (Attribute attribute : entity.attributes()) {
                addDerivedOrInverseCheck(runtimeType, attribute, all);
            }
            for (WhereRule rule : whereRules.computeIfAbsent(entity, this::compile)) {
                all.add(subject -> rule.check(runner, subject, subject, ""));
            }
        }
        return all.toArray(new Check[0]);
    }

    /** Adds the check of a derived or inverse attribute, unless a subtype's redeclaration replaces this declaration. */
    private void addDerivedOrInverseCheck(RuntimeType runtimeType, Attribute attribute, List<Check> all) {
        if (attribute.kind() == Attribute.Kind.EXPLICIT
                || !Objects.requireNonNull(runtimeType.layout)
                        .declarationsOf(attribute.original())
                        .contains(attribute)) {
            return;
        } else if (attribute.kind() == Attribute.Kind.INVERSE) {
            InverseRule rule = inverseRules.computeIfAbsent(attribute, key -> new InverseRule(key, evaluator));
            if (rule.canFail()) {
                all.add(subject -> rule.check(runner, subject));
            }
        } else if (!isHidden(runtimeType, attribute)
                && valueRules.hasConstraints(
                        attribute.type().base() instanceof AggregateType of ? of.member() : attribute.type())) {
            RuleState derivation = new RuleState(attribute.owner().name(), attribute.name(), Finding.Kind.WHERE);
            all.add(subject -> {
                @Nullable Object[] value = new Object[1];
                runner.tryCompute(
                        derivation, () -> value[0] = evaluator.readAttribute(subject, runtimeType.access(attribute)));
                valueRules.check(subject, attribute, attribute.type(), value[0]);
            });
        }
    }

    /**
     * Returns whether a subtype has another attribute of the same name. Some published schemas derive an attribute
     * again in a subtype without marking it as a redeclaration.
     */
    private static boolean isHidden(RuntimeType runtimeType, Attribute attribute) {
        Entity nearest = Objects.requireNonNull(runtimeType.access(attribute.name()))
                .declaration()
                .owner();
        return nearest != attribute.owner() && nearest.isA(attribute.owner());
    }

    private List<WhereRule> compile(Entity entity) {
        return entity.whereRules().stream()
                .map(rule -> new WhereRule(
                        entity.name(), rule, Finding.Kind.WHERE, new LexicalScope(entity.scope(), entity), evaluator))
                .toList();
    }
}
