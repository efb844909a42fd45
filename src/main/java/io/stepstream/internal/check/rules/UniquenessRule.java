package io.stepstream.internal.check.rules;

import io.stepstream.diagnostic.Finding;
import io.stepstream.internal.check.interpreter.AttributeAccessor;
import io.stepstream.internal.check.interpreter.CallFrame;
import io.stepstream.internal.check.interpreter.Evaluator;
import io.stepstream.internal.check.interpreter.LexicalScope;
import io.stepstream.internal.check.interpreter.value.AggregateValue;
import io.stepstream.internal.check.interpreter.value.EntityValue;
import io.stepstream.internal.check.interpreter.value.InstanceEquality;
import io.stepstream.internal.check.interpreter.value.MemberList;
import io.stepstream.internal.express.AttributeSyntax;
import io.stepstream.internal.express.Identifier;
import io.stepstream.internal.express.UniqueRule;
import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.Entity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Checks one rule of a UNIQUE clause: no two instances may have the same values in its attributes (9.2.2.1). Each
 * duplicate is a finding. An instance with an unset value is never a duplicate.
 */
final class UniquenessRule {
    private final Evaluator evaluator;
    private final RuleRunner runner;
    private final Entity entity;
    private final RuleState rule;
    private final Map<String, AttributeAccessor> attributes = new LinkedHashMap<>();
    private final LexicalScope scope;
    private final @Nullable MessageTemplate message;

    UniquenessRule(Entity entity, UniqueRule syntax, Evaluator evaluator, RuleRunner runner) {
        this.evaluator = evaluator;
        this.runner = runner;
        this.entity = entity;
        this.rule = new RuleState(entity.name(), syntax.label(), Finding.Kind.UNIQUE);
        this.scope = new LexicalScope(entity.scope(), entity);
        for (AttributeSyntax.Reference reference : syntax.attributes()) {
            Identifier group = reference.entity();
            Entity owner =
                    group == null ? entity : Objects.requireNonNullElse(scope.schemaScope.entity(group.text()), entity);
            String name = reference.attribute().text();
            attributes.put(
                    attributes.containsKey(name) ? owner.name() + "." + name : name,
                    new AttributeAccessor(evaluator, name, owner.attribute(name)));
        }
        String remark = syntax.message();
        this.message = remark == null ? null : new MessageTemplate(remark, scope, evaluator.compiler);
    }

    /**
     * Reports the duplicates. It sorts the instances by the hash of their values, so that each takes only 8 bytes of
     * heap.
     */
    void check() {
        int[] ordinals = evaluator.population.ordinalsOf(entity);
        long[] entries = new long[ordinals.length];
        int count = 0;
        for (int ordinal : ordinals) {
            AggregateValue key = keyOf(evaluator.population.at(ordinal));
            if (key != null) {
                entries[count++] = (long) InstanceEquality.hash(key) << Integer.SIZE | ordinal;
            }
        }
        Arrays.sort(entries, 0, count);
        Map<Integer, Integer> firstByDuplicate = new TreeMap<>();
        for (int start = 0, end = 1; start < count; start = end++) {
            while (end < count && entries[end] >> Integer.SIZE == entries[start] >> Integer.SIZE) {
                end++;
            }
            if (end - start > 1) {
                findDuplicates(Arrays.copyOfRange(entries, start, end), firstByDuplicate);
            }
        }
        firstByDuplicate.forEach((later, first) -> {
            EntityValue.Stored subject = evaluator.population.at(later);
            runner.run(rule, subject, () -> true, formatter -> describe(subject, first, formatter));
        });
    }

    private void findDuplicates(long[] sameHash, Map<Integer, Integer> firstByDuplicate) {
        MemberList keys = new MemberList(1);
        List<Integer> owners = new ArrayList<>();
        for (long entry : sameHash) {
            AggregateValue key = keyOf(evaluator.population.at((int) entry));
            int known = keys.indexOf(key);
            if (known >= 0) {
                firstByDuplicate.put((int) entry, owners.get(known));
            } else {
                keys.add(key);
                owners.add((int) entry);
            }
        }
    }

    private @Nullable AggregateValue keyOf(EntityValue.Stored subject) {
        MemberList values = new MemberList(attributes.size());
        runner.tryCompute(rule, () -> attributes.values().forEach(attribute -> values.add(attribute.read(subject))));
        AggregateValue key = new AggregateValue(AggregateType.Kind.LIST, values);
        return key.size() < attributes.size() || key.hasIndeterminate() ? null : key;
    }

    private String describe(EntityValue.Stored subject, int first, ValueFormatter formatter) {
        String other = formatter.format(evaluator.population.at(first));
        if (message != null) {
            return message.format(new CallFrame(scope.unit.slotCount(), subject, null), formatter) + " (" + other + ")";
        }
        StringJoiner values = new StringJoiner(" and ");
        attributes.forEach((name, attribute) -> values.add(name + " is " + formatter.format(attribute.read(subject))));
        return values + ", as in " + other + ", but " + rule.code + " allows that only once";
    }
}
