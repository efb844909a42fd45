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

/** Compiles names, and the qualifiers that follow them (12.7). */
public final class ReferenceCompiler {
    private final Evaluator evaluator;
    private final ExpressionCompiler compiler;
    private final IdentityHashMap<Declaration.Constant, CompiledExpression> constants = new IdentityHashMap<>();

    ReferenceCompiler(Evaluator evaluator, ExpressionCompiler compiler) {
        this.evaluator = evaluator;
        this.compiler = compiler;
    }

    CompiledExpression name(Expression.Reference reference, LexicalScope names) {
        String name = reference.name();
        LexicalScope.Meaning meaning = names.find(name);
        if (meaning instanceof LexicalScope.Variable variable) {
            return sharing(variable, names);
        } else if (meaning instanceof LexicalScope.Alias alias) {
            return compiler.compile(alias.target(), alias.names());
        } else if (meaning instanceof LexicalScope.Extent extent) {
            return extent(extent.entity());
        }
        Attribute attribute = names.attribute(name);
        if (attribute != null) {
            return new AttributeRead(frame -> frame.self, new AttributeAccessor(evaluator, name, attribute));
        }
        ScopedDeclaration<Declaration.Constant> constant = names.scope.constant(name);
        if (constant != null) {
            return constant(constant);
        }
        Routine function = function(name, names);
        if (function != null) {
            return function.call(new CompiledExpression[0], names, reference.span());
        }
        return new CompiledExpression.Constant(
                switch (name) {
                    case "pi" -> Math.PI;
                    case "const_e" -> Math.E;
                    default -> item(reference);
                });
    }

    CompiledExpression member(Expression.Member member, LexicalScope names) {
        if (member.target() instanceof Expression.Reference target
                && names.find(target.name()) == null
                && names.attribute(target.name()) == null) {
            DefinedType type = names.scope.type(target.name());
            if (type != null && type.base() instanceof EnumerationType enumeration) {
                return new CompiledExpression.Constant(
                        new DefinedValue(type, new EnumerationItem(member.name(), enumeration)));
            }
        }
        return new AttributeRead(compiler.compile(member.target(), names), accessor(member, names));
    }

    AttributeAccessor accessor(Expression.Member member, LexicalScope names) {
        return new AttributeAccessor(evaluator, member.name(), compiler.types.attribute(member, names));
    }

    /** The instance itself, if it is of the entity. The attribute that follows is then the entity's. */
    CompiledExpression group(Expression.Group group, LexicalScope names) {
        CompiledExpression target = compiler.compile(group.target(), names);
        Entity entity = entity(group.entity(), names);
        if (entity == null) {
            // A long form leaves out entities that its rules still name. No instance can be of one.
            return new CompiledExpression.Constant(null);
        }
        return frame -> isA(target.value(frame), entity);
    }

    /** The value if it is an instance of the entity, and otherwise null. */
    @Nullable
    Object isA(@Nullable Object value, Entity entity) {
        if (!(value instanceof EntityValue instance)) {
            return null;
        } else if (instance.shape().layout == null) {
            evaluator.meter.doubt();
        }
        return instance.shape().isA(entity) ? instance : null;
    }

    CompiledExpression index(Expression.Index index, LexicalScope names) {
        CompiledExpression target = peeking(index.target(), names, compiler.compile(index.target(), names));
        CompiledExpression first = compiler.compile(index.first(), names);
        Expression end = index.last();
        CompiledExpression last = end == null ? null : compiler.compile(end, names);
        boolean traced = index.target() instanceof Expression.Reference;
        return frame -> {
            Object whole = RuntimeValues.plain(target.value(frame));
            Number from = RuntimeValues.number(first.value(frame));
            Number to = last == null ? from : RuntimeValues.number(last.value(frame));
            if (from == null || to == null) {
                return null;
            } else if (!(whole instanceof AggregateValue aggregate)) {
                return whole == null ? null : part(whole, from.longValue(), to.longValue());
            } else {
                long position = from.longValue() - aggregate.first();
                Object member = position >= 0 && position < aggregate.size() ? aggregate.get((int) position) : null;
                if (frame.trace != null && traced && member instanceof EntityValue.Stored) {
                    frame.trace.member = member;
                }
                return member;
            }
        };
    }

    /** For a use that hands the value on to nothing: a variable is read without giving up an exclusive aggregate. */
    CompiledExpression peeking(Expression expression, LexicalScope names, CompiledExpression otherwise) {
        return expression instanceof Expression.Reference reference
                        && names.find(reference.name()) instanceof LexicalScope.Variable variable
                ? read(variable, names)
                : otherwise;
    }

    public @Nullable Routine function(String name, LexicalScope names) {
        ScopedDeclaration<Declaration.Function> declared = names.scope.function(name);
        return names.find(name) instanceof Routine local
                ? local
                : declared == null ? null : evaluator.routine(declared);
    }

    @Nullable
    Entity entity(String name, LexicalScope names) {
        Entity entity = names.scope.entity(name);
        return entity != null ? entity : evaluator.dictionary.entity(name);
    }

    private CompiledExpression extent(Entity entity) {
        return frame -> {
            AggregateValue extent = evaluator.population.extent(entity);
            if (evaluator.population.hasUnknown() && extent.size() == 0) {
                evaluator.meter.doubt();
            }
            return extent;
        };
    }

    private static CompiledExpression read(LexicalScope.Variable variable, LexicalScope names) {
        int slot = variable.slot();
        int levels = names.unit.level - variable.unit().level;
        return levels == 0 ? frame -> frame.slots[slot] : frame -> frame.up(levels).slots[slot];
    }

    private static CompiledExpression sharing(LexicalScope.Variable variable, LexicalScope names) {
        int slot = variable.slot();
        int levels = names.unit.level - variable.unit().level;
        return frame -> {
            Object value = frame.up(levels).slots[slot];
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
            public @Nullable Object value(CallFrame frame) {
                if (known == null) {
                    LexicalScope names = new LexicalScope(declared.scope(), null);
                    evaluator.meter.enter();
                    known = new CompiledExpression.Constant(evaluator
                            .formula(constant.value(), names, names.resolve(constant.type()))
                            .value(null));
                    evaluator.meter.leave();
                }
                return known.value(frame);
            }
        });
    }

    private Object item(Expression.Reference reference) {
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

    private static @Nullable Object part(Object whole, long from, long to) {
        if (!(whole instanceof String || whole instanceof BinaryValue)) {
            return null;
        }
        String text = whole instanceof BinaryValue bits ? bits.digits() : (String) whole;
        if (from < 1 || to < from || to > text.codePointCount(0, text.length())) {
            return null;
        }
        int start = text.offsetByCodePoints(0, (int) from - 1);
        String part = text.substring(start, text.offsetByCodePoints(start, (int) (to - from + 1)));
        return whole instanceof BinaryValue ? new BinaryValue(part) : part;
    }
}
