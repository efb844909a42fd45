package io.stepstream.internal.check.interpreter;

import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.check.interpreter.value.AggregateValue;
import io.stepstream.internal.check.interpreter.value.Arithmetic;
import io.stepstream.internal.check.interpreter.value.BinaryValue;
import io.stepstream.internal.check.interpreter.value.EntityValue;
import io.stepstream.internal.check.interpreter.value.EvaluationException;
import io.stepstream.internal.check.interpreter.value.MemberList;
import io.stepstream.internal.check.interpreter.value.NumberFormats;
import io.stepstream.internal.check.interpreter.value.RuntimeValues;
import io.stepstream.internal.check.interpreter.value.TypeNames;
import io.stepstream.internal.express.Expression;
import io.stepstream.internal.express.Expression.Logical;
import io.stepstream.internal.schema.dictionary.AggregateType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Compiles calls of the built-in functions (clause 15). An argument outside a function's domain gives an indeterminate
 * result.
 */
final class BuiltInFunctions {
    private static final Set<String> TWO_ARGUMENT_FUNCTIONS = Set.of("atan", "format", "nvl", "usedin", "value_in");
    private static final Set<String> ONE_ARGUMENT_FUNCTIONS =
            Set.of(("abs acos asin blength cos exists exp hibound hiindex length lobound"
                            + " log log2 log10 loindex odd rolesof sin sizeof sqrt tan typeof value value_unique")
                    .split(" "));

    private final Evaluator evaluator;

    BuiltInFunctions(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    static boolean isBuiltIn(String name) {
        return ONE_ARGUMENT_FUNCTIONS.contains(name) || TWO_ARGUMENT_FUNCTIONS.contains(name);
    }

    CompiledExpression compile(Expression.Call call, CompiledExpression[] arguments) {
        String name = call.name();
        if (arguments.length != (TWO_ARGUMENT_FUNCTIONS.contains(name) ? 2 : 1)) {
            throw new EvaluationException(
                    call.span(), name + " is called with " + Messages.count(arguments.length, "argument"));
        }
        CompiledExpression a = arguments[0];
        CompiledExpression b = arguments[arguments.length - 1];
        return switch (name) {
            case "exists" -> frame -> RuntimeValues.logical(a.evaluate(frame) != null);
            case "nvl" ->
                frame -> {
                    Object value = a.evaluate(frame);
                    return value != null ? value : b.evaluate(frame);
                };
            case "typeof" -> frame -> typeOf(a.evaluate(frame));
            case "usedin" -> usedIn(a, b);
            case "rolesof" ->
                frame -> evaluator.usedIn.rolesOf(
                        Objects.requireNonNullElse(a.evaluate(frame), ""), evaluator.typeNames);
            case "sizeof" ->
                frame -> RuntimeValues.unwrap(a.evaluate(frame)) instanceof AggregateValue all
                        ? (Object) (long) all.size()
                        : null;
            case "hiindex" -> aggregateFunction(a, all -> all.firstIndex() + all.size() - 1);
            case "loindex" -> aggregateFunction(a, AggregateValue::firstIndex);
            case "hibound" -> aggregateFunction(a, all -> bound(all, /* upper= */ true));
            case "lobound" -> aggregateFunction(a, all -> bound(all, /* upper= */ false));
            case "value_in" -> frame -> valueIn(RuntimeValues.asAggregate(a.evaluate(frame)), b.evaluate(frame));
            case "value_unique" -> frame -> valueUnique(RuntimeValues.asAggregate(a.evaluate(frame)));
            case "length" -> stringFunction(a, text -> (long) text.codePointCount(0, text.length()));
            case "value" -> stringFunction(a, NumberFormats::parse);
            case "blength" ->
                frame -> RuntimeValues.unwrap(a.evaluate(frame)) instanceof BinaryValue bits
                        ? (Object) (long) bits.digits().length()
                        : null;
            case "format" ->
                frame -> {
                    Number number = RuntimeValues.asNumber(a.evaluate(frame));
                    String format = RuntimeValues.asString(b.evaluate(frame));
                    return number == null || format == null ? null : NumberFormats.format(number, format);
                };
            default -> compileNumeric(name, a, b);
        };
    }

    private static CompiledExpression compileNumeric(String name, CompiledExpression a, CompiledExpression b) {
        if (name.equals("atan")) {
            return frame -> {
                Number y = RuntimeValues.asNumber(a.evaluate(frame));
                Number x = RuntimeValues.asNumber(b.evaluate(frame));
                return x == null || y == null
                        ? null
                        : Arithmetic.finiteOrNull(Math.atan(y.doubleValue() / (x.doubleValue() + 0.0)));
            };
        }
        return frame -> {
            Number number = RuntimeValues.asNumber(a.evaluate(frame));
            if (name.equals("odd")) {
                return number == null ? Logical.UNKNOWN : RuntimeValues.logical(number.longValue() % 2 != 0);
            } else if (number instanceof Long integer && name.equals("abs")) {
                return Math.abs(integer);
            }
            return number == null ? null : Arithmetic.finiteOrNull(applyToReal(name, number.doubleValue()));
        };
    }

    private static double applyToReal(String name, double x) {
        return switch (name) {
            case "abs" -> Math.abs(x);
            case "acos" -> Math.acos(x);
            case "asin" -> Math.asin(x);
            case "cos" -> Math.cos(x);
            case "exp" -> Math.exp(x);
            case "log" -> Math.log(x);
            case "log2" -> Math.log(x) / Math.log(2);
            case "log10" -> Math.log10(x);
            case "sin" -> Math.sin(x);
            case "sqrt" -> Math.sqrt(x);
            default -> Math.tan(x);
        };
    }

    private static CompiledExpression aggregateFunction(
            CompiledExpression argument, Function<AggregateValue, @Nullable Object> function) {
        return frame -> RuntimeValues.unwrap(argument.evaluate(frame)) instanceof AggregateValue all
                ? function.apply(all)
                : null;
    }

    private static CompiledExpression stringFunction(
            CompiledExpression argument, Function<String, @Nullable Object> function) {
        return frame ->
                RuntimeValues.unwrap(argument.evaluate(frame)) instanceof String text ? function.apply(text) : null;
    }

    private static @Nullable Object bound(AggregateValue aggregate, boolean upper) {
        AggregateType declared = aggregate.declaredType();
        if (aggregate.kind() == AggregateType.Kind.ARRAY) {
            return aggregate.firstIndex() + (upper ? aggregate.size() - 1 : 0);
        } else if (!upper) {
            return declared == null ? 0L : (long) declared.minSize();
        }
        return declared == null || declared.upperBound().isEmpty() ? null : (Object) (long) declared.maxSize();
    }

    private AggregateValue typeOf(@Nullable Object value) {
        if (value instanceof EntityValue instance && instance.runtimeType().layout == null) {
            evaluator.budget.recordUnknownAccess();
        }
        return evaluator.typeNames.of(value);
    }

    private CompiledExpression usedIn(CompiledExpression used, CompiledExpression roleName) {
        Map<String, Optional<TypeNames.Role>> roles = new HashMap<>();
        return frame -> {
            Object value = used.evaluate(frame);
            String name = RuntimeValues.asString(roleName.evaluate(frame));
            if (value != null && name != null && name.isEmpty()) {
                return evaluator.usedIn.usedIn(value, null);
            }
            Optional<TypeNames.Role> role = name == null
                    ? Optional.empty()
                    : roles.computeIfAbsent(name, key -> Optional.ofNullable(evaluator.typeNames.findRole(key)));
            return value == null || role.isEmpty()
                    ? new AggregateValue(AggregateType.Kind.BAG, new MemberList(0))
                    : evaluator.usedIn.usedIn(value, role.get());
        };
    }

    private Logical valueIn(@Nullable AggregateValue aggregate, @Nullable Object value) {
        if (aggregate == null || value == null) {
            return Logical.UNKNOWN;
        }
        evaluator.budget.spend(aggregate.size());
        Logical found = Logical.FALSE;
        for (int i = 0; i < aggregate.size() && found != Logical.TRUE; i++) {
            found = RuntimeValues.or(found, evaluator.comparison.equal(value, aggregate.get(i)));
        }
        return found;
    }

    private Logical valueUnique(@Nullable AggregateValue aggregate) {
        if (aggregate == null) {
            return Logical.UNKNOWN;
        }
        Logical unique = aggregate.hasIndeterminate() ? Logical.UNKNOWN : Logical.TRUE;
        Map<Integer, List<@Nullable Object>> byHash = new HashMap<>();
        for (int i = 0; i < aggregate.size() && unique != Logical.FALSE; i++) {
            Object member = aggregate.get(i);
            List<@Nullable Object> earlier =
                    byHash.computeIfAbsent(evaluator.comparison.hash(member), hash -> new ArrayList<>());
            evaluator.budget.spend(1L + earlier.size());
            for (Object other : earlier) {
                unique = RuntimeValues.and(unique, RuntimeValues.not(evaluator.comparison.equal(member, other)));
            }
            earlier.add(member);
        }
        return unique;
    }
}
