package io.stepstream.rules;

import io.stepstream.diagnostic.Finding;
import io.stepstream.express.AttributeSyntax;
import io.stepstream.express.Name;
import io.stepstream.express.UniqueRule;
import io.stepstream.schema.AggregateType;
import io.stepstream.schema.Entity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One rule of a UNIQUE clause (9.2.2.1). Each repetition is a finding, and an unset value repeats nothing. */
final class Uniqueness {
    private final Evaluator evaluator;
    private final Judge judge;
    private final Entity entity;
    private final Rule rule;
    private final Map<String, Accessor> attributes = new LinkedHashMap<>();
    private final Names names;
    private final @Nullable Message message;

    Uniqueness(Entity entity, UniqueRule syntax, Evaluator evaluator, Judge judge) {
        this.evaluator = evaluator;
        this.judge = judge;
        this.entity = entity;
        this.rule = new Rule(entity.name(), syntax.label(), Finding.Kind.UNIQUE);
        this.names = new Names(entity.scope(), entity);
        for (AttributeSyntax.Reference reference : syntax.attributes()) {
            Name group = reference.entity();
            Entity owner =
                    group == null ? entity : Objects.requireNonNullElse(names.scope.entity(group.text()), entity);
            String name = reference.attribute().text();
            attributes.put(
                    attributes.containsKey(name) ? owner.name() + "." + name : name,
                    new Accessor(evaluator, name, owner.attribute(name)));
        }
        String remark = syntax.message();
        this.message = remark == null ? null : new Message(remark, names, evaluator.compiler);
    }

    /** Sorts the instances by the hash of their values, so that only 8 bytes of each are on the heap. */
    void check() {
        int[] ordinals = evaluator.population.ordinalsOf(entity);
        long[] entries = new long[ordinals.length];
        int count = 0;
        for (int ordinal : ordinals) {
            Aggregate key = keyOf(evaluator.population.at(ordinal));
            if (key != null) {
                entries[count++] = (long) Identity.hash(key) << Integer.SIZE | ordinal;
            }
        }
        Arrays.sort(entries, 0, count);
        Map<Integer, Integer> earlier = new TreeMap<>();
        for (int start = 0, end = 1; start < count; start = end++) {
            while (end < count && entries[end] >> Integer.SIZE == entries[start] >> Integer.SIZE) {
                end++;
            }
            if (end - start > 1) {
                findRepetitions(Arrays.copyOfRange(entries, start, end), earlier);
            }
        }
        earlier.forEach((later, first) -> {
            EntityValue.Stored subject = evaluator.population.at(later);
            judge.decide(rule, subject, () -> true, display -> describe(subject, first, display));
        });
    }

    private void findRepetitions(long[] alike, Map<Integer, Integer> earlier) {
        Members keys = new Members(1);
        List<Integer> owners = new ArrayList<>();
        for (long entry : alike) {
            Aggregate key = keyOf(evaluator.population.at((int) entry));
            int known = keys.indexOf(key);
            if (known >= 0) {
                earlier.put((int) entry, owners.get(known));
            } else {
                keys.add(key);
                owners.add((int) entry);
            }
        }
    }

    private @Nullable Aggregate keyOf(EntityValue.Stored subject) {
        Members values = new Members(attributes.size());
        judge.attempt(rule, () -> attributes.values().forEach(attribute -> values.add(attribute.of(subject))));
        Aggregate key = new Aggregate(AggregateType.Kind.LIST, values);
        return key.size() < attributes.size() || key.hasIndeterminate() ? null : key;
    }

    private String describe(EntityValue.Stored subject, int first, Display display) {
        String other = display.of(evaluator.population.at(first));
        if (message != null) {
            return message.fill(new Frame(names.unit.size(), subject, null), display) + " (" + other + ")";
        }
        StringJoiner values = new StringJoiner(" and ");
        attributes.forEach((name, attribute) -> values.add(name + " is " + display.of(attribute.of(subject))));
        return values + ", as in " + other + ", but " + rule.code + " allows that only once";
    }
}
