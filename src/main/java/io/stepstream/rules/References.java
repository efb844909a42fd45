package io.stepstream.rules;

import io.stepstream.express.Declaration;
import io.stepstream.express.Expression;
import io.stepstream.schema.Attribute;
import io.stepstream.schema.Declared;
import io.stepstream.schema.DefinedType;
import io.stepstream.schema.Entity;
import io.stepstream.schema.EnumerationType;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles names, and the qualifiers that follow them (12.7). */
final class References {
    private final Evaluator evaluator;
    private final ExpressionCompiler compiler;
    private final IdentityHashMap<Declaration.Constant, Node> constants = new IdentityHashMap<>();

    References(Evaluator evaluator, ExpressionCompiler compiler) {
        this.evaluator = evaluator;
        this.compiler = compiler;
    }

    Node name(Expression.Reference reference, Names names) {
        String name = reference.name();
        Names.Meaning meaning = names.find(name);
        if (meaning instanceof Names.Variable variable) {
            return sharing(variable, names);
        } else if (meaning instanceof Names.Alias alias) {
            return compiler.compile(alias.target(), alias.names());
        } else if (meaning instanceof Names.Extent extent) {
            return extent(extent.entity());
        }
        Attribute attribute = names.attribute(name);
        if (attribute != null) {
            return new AttributeRead(frame -> frame.self, new Accessor(evaluator, name, attribute));
        }
        Declared<Declaration.Constant> constant = names.scope.constant(name);
        if (constant != null) {
            return constant(constant);
        }
        Routine function = function(name, names);
        if (function != null) {
            return function.call(new Node[0], names, reference.span());
        }
        return new Node.Constant(
                switch (name) {
                    case "pi" -> Math.PI;
                    case "const_e" -> Math.E;
                    default -> item(reference);
                });
    }

    Node member(Expression.Member member, Names names) {
        if (member.target() instanceof Expression.Reference target
                && names.find(target.name()) == null
                && names.attribute(target.name()) == null) {
            DefinedType type = names.scope.type(target.name());
            if (type != null && type.base() instanceof EnumerationType enumeration) {
                return new Node.Constant(new Typed(type, new Item(member.name(), enumeration)));
            }
        }
        return new AttributeRead(compiler.compile(member.target(), names), accessor(member, names));
    }

    Accessor accessor(Expression.Member member, Names names) {
        return new Accessor(evaluator, member.name(), compiler.types.attribute(member, names));
    }

    /** The instance itself, if it is of the entity. The attribute that follows is then the entity's. */
    Node group(Expression.Group group, Names names) {
        Node target = compiler.compile(group.target(), names);
        Entity entity = entity(group.entity(), names);
        if (entity == null) {
            // A long form leaves out entities that its rules still name. No instance can be of one.
            return new Node.Constant(null);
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

    Node index(Expression.Index index, Names names) {
        Node target = peeking(index.target(), names, compiler.compile(index.target(), names));
        Node first = compiler.compile(index.first(), names);
        Expression end = index.last();
        Node last = end == null ? null : compiler.compile(end, names);
        boolean traced = index.target() instanceof Expression.Reference;
        return frame -> {
            Object whole = Values.plain(target.value(frame));
            Number from = Values.number(first.value(frame));
            Number to = last == null ? from : Values.number(last.value(frame));
            if (from == null || to == null) {
                return null;
            } else if (!(whole instanceof Aggregate aggregate)) {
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
    Node peeking(Expression expression, Names names, Node otherwise) {
        return expression instanceof Expression.Reference reference
                        && names.find(reference.name()) instanceof Names.Variable variable
                ? read(variable, names)
                : otherwise;
    }

    @Nullable
    Routine function(String name, Names names) {
        Declared<Declaration.Function> declared = names.scope.function(name);
        return names.find(name) instanceof Routine local
                ? local
                : declared == null ? null : evaluator.routine(declared);
    }

    @Nullable
    Entity entity(String name, Names names) {
        Entity entity = names.scope.entity(name);
        return entity != null ? entity : evaluator.dictionary.entity(name);
    }

    private Node extent(Entity entity) {
        return frame -> {
            Aggregate extent = evaluator.population.extent(entity);
            if (evaluator.population.hasUnknown() && extent.size() == 0) {
                evaluator.meter.doubt();
            }
            return extent;
        };
    }

    private static Node read(Names.Variable variable, Names names) {
        int slot = variable.slot();
        int levels = names.unit.level - variable.unit().level;
        return levels == 0 ? frame -> frame.slots[slot] : frame -> frame.up(levels).slots[slot];
    }

    private static Node sharing(Names.Variable variable, Names names) {
        int slot = variable.slot();
        int levels = names.unit.level - variable.unit().level;
        return frame -> {
            Object value = frame.up(levels).slots[slot];
            if (value instanceof Aggregate aggregate) {
                aggregate.exclusive = false;
            }
            return value;
        };
    }

    private Node constant(Declared<Declaration.Constant> declared) {
        Declaration.Constant constant = declared.syntax();
        return constants.computeIfAbsent(constant, key -> new Node() {
            private @Nullable Node known;

            @Override
            public @Nullable Object value(Frame frame) {
                if (known == null) {
                    Names names = new Names(declared.scope(), null);
                    evaluator.meter.enter();
                    known = new Node.Constant(evaluator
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
            throw new Fault(reference.span(), reference.name() + " is not declared");
        }
        DefinedType first = owners.get(0);
        return owners.size() > 1
                ? new Item(reference.name(), null)
                : new Typed(first, new Item(reference.name(), (EnumerationType) first.base()));
    }

    private static @Nullable Object part(Object whole, long from, long to) {
        if (!(whole instanceof String || whole instanceof Bits)) {
            return null;
        }
        String text = whole instanceof Bits bits ? bits.digits() : (String) whole;
        if (from < 1 || to < from || to > text.codePointCount(0, text.length())) {
            return null;
        }
        int start = text.offsetByCodePoints(0, (int) from - 1);
        String part = text.substring(start, text.offsetByCodePoints(start, (int) (to - from + 1)));
        return whole instanceof Bits ? new Bits(part) : part;
    }
}
