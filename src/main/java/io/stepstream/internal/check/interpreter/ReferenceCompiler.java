package io.stepstream.internal.check.interpreter;

import io.stepstream.internal.check.interpreter.value.AggregateValue;
import io.stepstream.internal.check.interpreter.value.BinaryValue;
import io.stepstream.internal.check.interpreter.value.DefinedValue;
import io.stepstream.internal.check.interpreter.value.EntityValue;
import io.stepstream.internal.check.interpreter.value.EnumerationItem;
import io.stepstream.internal.check.interpreter.value.EvaluationException;
import io.stepstream.internal.check.interpreter.value.RuntimeValues;
import io.stepstream.internal.express.Declaration;
import io.stepstream.internal.express.Expression;
import io.stepstream.internal.schema.dictionary.Attribute;
import io.stepstream.internal.schema.dictionary.DefinedType;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.EnumerationType;
import io.stepstream.internal.schema.dictionary.ScopedDeclaration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compiles names and the qualifiers that can follow them: {@code .attribute}, {@code \entity} and {@code [index]}
 * (12.7).
 */
public final class ReferenceCompiler {
    private final Evaluator evaluator;
    private final ExpressionCompiler compiler;
    private final IdentityHashMap<Declaration.Constant, CompiledExpression> constants = new IdentityHashMap<>();

    ReferenceCompiler(Evaluator evaluator, ExpressionCompiler compiler) {
        this.evaluator = evaluator;
        this.compiler = compiler;
    }

    CompiledExpression name(Expression.Reference reference, LexicalScope scope) {
        String name = reference.name();
        LexicalScope.Symbol symbol = scope.find(name);
        if (symbol instanceof LexicalScope.Variable variable) {
            return readAndShare(variable, scope);
        } else if (symbol instanceof LexicalScope.Alias alias) {
            return compiler.compile(alias.target(), alias.scope());
        } else if (symbol instanceof LexicalScope.Extent extent) {
            return extent(extent.entity());
        }
        Attribute attribute = scope.findAttribute(name);
        if (attribute != null) {
            return new AttributeRead(frame -> frame.self, new AttributeAccessor(evaluator, name, attribute));
        }
        ScopedDeclaration<Declaration.Constant> constant = scope.schemaScope.constant(name);
        if (constant != null) {
            return constant(constant);
        }
        Routine function = findFunction(name, scope);
        if (function != null) {
            return function.compileCall(new CompiledExpression[0], scope, reference.span());
        }
        return new CompiledExpression.Constant(
                switch (name) {
                    case "pi" -> Math.PI;
                    case "const_e" -> Math.E;
                    default -> resolveEnumerationItem(reference);
                });
    }

    CompiledExpression member(Expression.Member member, LexicalScope scope) {
        if (member.target() instanceof Expression.Reference target
                && scope.find(target.name()) == null
                && scope.findAttribute(target.name()) == null) {
            DefinedType type = scope.schemaScope.type(target.name());
            if (type != null && type.base() instanceof EnumerationType enumeration) {
                return new CompiledExpression.Constant(
                        new DefinedValue(type, new EnumerationItem(member.name(), enumeration)));
            }
        }
        return new AttributeRead(compiler.compile(member.target(), scope), accessor(member, scope));
    }

    AttributeAccessor accessor(Expression.Member member, LexicalScope scope) {
        return new AttributeAccessor(evaluator, member.name(), compiler.types.findAttribute(member, scope));
    }

    /**
     * Compiles the group qualifier {@code x\entity}, which works like a cast: it yields the instance if that belongs to
     * the entity, and is otherwise indeterminate. An attribute after it is looked up in that entity.
     */
    CompiledExpression group(Expression.Group group, LexicalScope scope) {
        CompiledExpression target = compiler.compile(group.target(), scope);
        Entity entity = findEntity(group.entity(), scope);
        if (entity == null) {
            // A long form (several schemas merged into one) may omit entities that its rules still name.
            // No instance can belong to such an entity.
            return new CompiledExpression.Constant(null);
        }
        return frame -> castOrNull(target.evaluate(frame), entity);
    }

    /** Returns the value if it is an instance of the entity, and otherwise null. */
    @Nullable
    Object castOrNull(@Nullable Object value, Entity entity) {
        if (!(value instanceof EntityValue instance)) {
            return null;
        } else if (instance.runtimeType().layout == null) {
            evaluator.budget.recordUnknownAccess();
        }
        return instance.runtimeType().isA(entity) ? instance : null;
    }

    CompiledExpression index(Expression.Index index, LexicalScope scope) {
        CompiledExpression target = withoutSharing(index.target(), scope, compiler.compile(index.target(), scope));
        CompiledExpression first = compiler.compile(index.first(), scope);
        Expression end = index.last();
        CompiledExpression last = end == null ? null : compiler.compile(end, scope);
        boolean traced = index.target() instanceof Expression.Reference;
        return frame -> {
            Object container = RuntimeValues.unwrap(target.evaluate(frame));
            Number from = RuntimeValues.asNumber(first.evaluate(frame));
            Number to = last == null ? from : RuntimeValues.asNumber(last.evaluate(frame));
            if (from == null || to == null) {
                return null;
            } else if (!(container instanceof AggregateValue aggregate)) {
                return container == null ? null : substring(container, from.longValue(), to.longValue());
            } else {
                long position = from.longValue() - aggregate.firstIndex();
                Object member = position >= 0 && position < aggregate.size() ? aggregate.get((int) position) : null;
                if (frame.trace != null && traced && member instanceof EntityValue.Stored) {
                    frame.trace.lastMember = member;
                }
                return member;
            }
        };
    }

    /**
     * If the expression is a variable, returns a read of it that leaves its aggregate {@link AggregateValue#exclusive}.
     * The caller must not keep the value. For any other expression, returns {@code otherwise}.
     */
    CompiledExpression withoutSharing(Expression expression, LexicalScope scope, CompiledExpression otherwise) {
        return expression instanceof Expression.Reference reference
                        && scope.find(reference.name()) instanceof LexicalScope.Variable variable
                ? read(variable, scope)
                : otherwise;
    }

    public @Nullable Routine findFunction(String name, LexicalScope scope) {
        ScopedDeclaration<Declaration.Function> declared = scope.schemaScope.function(name);
        return scope.find(name) instanceof Routine local
                ? local
                : declared == null ? null : evaluator.routine(declared);
    }

    @Nullable
    Entity findEntity(String name, LexicalScope scope) {
        Entity entity = scope.schemaScope.entity(name);
        return entity != null ? entity : evaluator.dictionary.entity(name);
    }

    private CompiledExpression extent(Entity entity) {
        return frame -> {
            AggregateValue extent = evaluator.population.extent(entity);
            if (evaluator.population.hasUnknownInstances() && extent.size() == 0) {
                evaluator.budget.recordUnknownAccess();
            }
            return extent;
        };
    }

    private static CompiledExpression read(LexicalScope.Variable variable, LexicalScope scope) {
        int slot = variable.slot();
        int levels = scope.unit.level - variable.unit().level;
        return levels == 0 ? frame -> frame.slots[slot] : frame -> frame.enclosing(levels).slots[slot];
    }

    private static CompiledExpression readAndShare(LexicalScope.Variable variable, LexicalScope scope) {
        int slot = variable.slot();
        int levels = scope.unit.level - variable.unit().level;
        return frame -> {
            Object value = frame.enclosing(levels).slots[slot];
            if (value instanceof AggregateValue aggregate) {
                aggregate.exclusive = false;
            }
            return value;
        };
    }

    private CompiledExpression constant(ScopedDeclaration<Declaration.Constant> declared) {
        Declaration.Constant constant = declared.syntax();
        return constants.computeIfAbsent(constant, key -> new CompiledExpression() {
            private @Nullable CompiledExpression known;

            @Override
            public @Nullable Object evaluate(CallFrame frame) {
                if (known == null) {
                    LexicalScope scope = new LexicalScope(declared.scope(), null);
                    evaluator.budget.enterCall();
                    known = new CompiledExpression.Constant(evaluator
                            .compileFormula(constant.value(), scope, scope.resolve(constant.type()))
                            .evaluate(null));
                    evaluator.budget.leaveCall();
                }
                return known.evaluate(frame);
            }
        });
    }

    private Object resolveEnumerationItem(Expression.Reference reference) {
        List<DefinedType> owners = new ArrayList<>();
        for (DefinedType type : evaluator.dictionary.types()) {
            if (type.underlying() instanceof EnumerationType enumeration && enumeration.has(reference.name())) {
                owners.add(type);
            }
        }
        if (owners.isEmpty()) {
            throw new EvaluationException(reference.span(), reference.name() + " is not declared");
        }
        DefinedType first = owners.get(0);
        return owners.size() > 1
                ? new EnumerationItem(reference.name(), null)
                : new DefinedValue(first, new EnumerationItem(reference.name(), (EnumerationType) first.base()));
    }

    private static @Nullable Object substring(Object container, long from, long to) {
        if (!(container instanceof String || container instanceof BinaryValue)) {
            return null;
        }
        String text = container instanceof BinaryValue bits ? bits.digits() : (String) container;
        if (from < 1 || to < from || to > text.codePointCount(0, text.length())) {
            return null;
        }
        int start = text.offsetByCodePoints(0, (int) from - 1);
        String part = text.substring(start, text.offsetByCodePoints(start, (int) (to - from + 1)));
        return container instanceof BinaryValue ? new BinaryValue(part) : part;
    }
}
