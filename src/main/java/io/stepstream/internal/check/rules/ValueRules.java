package io.stepstream.internal.check.rules;

import io.stepstream.diagnostic.Finding;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.check.interpreter.Evaluator;
import io.stepstream.internal.check.interpreter.LexicalScope;
import io.stepstream.internal.check.interpreter.value.AggregateValue;
import io.stepstream.internal.check.interpreter.value.DefinedValue;
import io.stepstream.internal.check.interpreter.value.EntityValue;
import io.stepstream.internal.check.interpreter.value.RuntimeValues;
import io.stepstream.internal.express.Expression;
import io.stepstream.internal.express.TypeSyntax;
import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.Attribute;
import io.stepstream.internal.schema.dictionary.DefinedType;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.Layout;
import io.stepstream.internal.schema.dictionary.SelectType;
import io.stepstream.internal.schema.dictionary.Type;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks the constraints that a type puts on its values beyond their structure: WHERE rules, and aggregate bounds that
 * depend on other attributes.
 */
final class ValueRules {
    private final Evaluator evaluator;
    private final RuleRunner runner;
    private final IdentityHashMap<Type, Boolean> constrained = new IdentityHashMap<>();
    private final Map<DefinedType, List<WhereRule>> rules = new HashMap<>();
    private final Map<AggregateType, Bounds> bounds = new HashMap<>();

    private record Bounds(RuleState rule, Evaluator.Formula lower, Evaluator.Formula upper) {}

    ValueRules(Evaluator evaluator, RuleRunner runner) {
        this.evaluator = evaluator;
        this.runner = runner;
    }

    /** Returns whether values of this type have any constraint to check. */
    boolean hasConstraints(Type type) {
        Boolean known = constrained.get(type);
        if (known == null) {
            known = hasConstraints(type, Collections.newSetFromMap(new IdentityHashMap<>()));
            constrained.put(type, known);
        }
        return known;
    }

    /** Checks an attribute's value, or a member of that value, against its declared type. */
    void check(EntityValue.Stored subject, Attribute attribute, Type type, @Nullable Object value) {
        if (value == null || !hasConstraints(type)) {
            return;
        } else if (type instanceof DefinedType defined) {
            for (WhereRule rule : rulesOf(defined)) {
                rule.check(runner, subject, value, "in " + attribute.name() + ", ");
            }
            check(subject, attribute, defined.underlying(), value);
        } else if (type instanceof SelectType select) {
            checkSelect(subject, attribute, select, value);
        } else if (type instanceof AggregateType aggregate
                && RuntimeValues.unwrap(value) instanceof AggregateValue members) {
            if (hasComputedBounds(aggregate) && attribute.kind() == Attribute.Kind.EXPLICIT) {
                checkBounds(subject, attribute, aggregate, members.size());
            }
            for (int i = 0; i < members.size(); i++) {
                check(subject, attribute, aggregate.member(), members.get(i));
            }
        }
    }

    /**
     * Checks a value of a select, which is a union of types. The rules of a nested select apply only if it is the only
     * alternative that admits the value.
     */
    private void checkSelect(EntityValue.Stored subject, Attribute attribute, SelectType select, Object value) {
        List<Type> ways = select.members().stream()
                .filter(member -> admits(member, value))
                .toList();
        if (ways.size() == 1 && ways.get(0).base() instanceof SelectType nested && nested != select) {
            check(subject, attribute, ways.get(0), value);
        } else if (value instanceof DefinedValue typed) {
            check(subject, attribute, typed.type(), value);
        }
    }

    private static boolean admits(Type member, Object value) {
        if (value instanceof EntityValue instance) {
            Layout layout = instance.runtimeType().layout;
            return member.base() instanceof SelectType select
                    ? layout != null && select.accepts(layout)
                    : member.base() instanceof Entity entity
                            && instance.runtimeType().isA(entity);
        }
        return value instanceof DefinedValue typed
                && (member.base() instanceof SelectType select
                        ? select.valueType(typed.type().name()) != null
                        : member.equals(typed.type()));
    }

    private void checkBounds(EntityValue.Stored subject, Attribute attribute, AggregateType type, int size) {
        Bounds known = bounds.computeIfAbsent(type, key -> {
            TypeSyntax.Bounds syntax = Objects.requireNonNull(key.bounds());
            LexicalScope scope = new LexicalScope(key.scope(), attribute.owner());
            return new Bounds(
                    new RuleState(attribute.owner().name(), attribute.name(), Finding.Kind.WHERE),
                    evaluator.compileFormula(syntax.lower(), scope, null),
                    evaluator.compileFormula(syntax.upper(), scope, null));
        });
        runner.run(
                known.rule(),
                subject,
                () -> {
                    Number lower = RuntimeValues.asNumber(known.lower().evaluate(subject));
                    Number upper = RuntimeValues.asNumber(known.upper().evaluate(subject));
                    if (type.kind() == AggregateType.Kind.ARRAY) {
                        return lower != null && upper != null && upper.longValue() - lower.longValue() + 1 != size;
                    }
                    return (lower != null && size < lower.longValue()) || (upper != null && size > upper.longValue());
                },
                formatter -> attribute.name() + " has " + Messages.count(size, "member") + ", but is " + type.describe()
                        + ", here [" + formatter.format(known.lower().evaluate(subject)) + ":"
                        + formatter.format(known.upper().evaluate(subject)) + "]");
    }

    private List<WhereRule> rulesOf(DefinedType type) {
        return rules.computeIfAbsent(
                type,
                key -> key.whereRules().stream()
                        .map(rule -> new WhereRule(
                                key.name(), rule, Finding.Kind.WHERE, new LexicalScope(key.scope(), key), evaluator))
                        .toList());
    }

    private static boolean hasComputedBounds(AggregateType type) {
        TypeSyntax.Bounds written = type.bounds();
        return written != null
                && (type.lowerBound().isEmpty()
                        || (type.upperBound().isEmpty() && !(written.upper() instanceof Expression.Indeterminate)));
    }

    private static boolean hasConstraints(Type type, Set<Type> seen) {
        if (type instanceof Entity || !seen.add(type)) {
            return false;
        } else if (type instanceof DefinedType defined) {
            return !defined.whereRules().isEmpty() || hasConstraints(defined.underlying(), seen);
        } else if (type instanceof AggregateType aggregate) {
            return hasComputedBounds(aggregate) || hasConstraints(aggregate.member(), seen);
        }
        return type instanceof SelectType select
                && Stream.concat(select.members().stream(), select.valueTypes().stream())
                        .anyMatch(member -> hasConstraints(member, seen));
    }
}
