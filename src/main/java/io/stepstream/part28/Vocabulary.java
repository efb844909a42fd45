package io.stepstream.part28;

import io.stepstream.diagnostic.Wording;
import io.stepstream.schema.AggregateType;
import io.stepstream.schema.DefinedType;
import io.stepstream.schema.Dictionary;
import io.stepstream.schema.Entity;
import io.stepstream.schema.SimpleType;
import io.stepstream.schema.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells which entity or type of the dictionary the current element names, and refuses one that names none. */
final class Vocabulary {
    private final XmlInput in;
    private final String target;
    private final Dictionary dictionary;
    private final Map<String, Entity> entities = new HashMap<>();
    private final Map<String, DefinedType> definedTypes = new HashMap<>();
    private final Map<String, SimpleType> simpleTypes = new HashMap<>();

    /** Makes the vocabulary of a document whose entities and types are in the namespace {@code target}. */
    Vocabulary(XmlInput in, String target, Dictionary dictionary) {
        this.in = in;
        this.target = target;
        this.dictionary = dictionary;
        for (SimpleType.Kind kind : SimpleType.Kind.values()) {
            SimpleType type = new SimpleType(kind, -1, false);
            simpleTypes.put(Binding.wrapper(type), type);
        }
    }

    boolean atComplexInstance() {
        return in.is(Names.BASE, "complexEntity");
    }

    /** Checks the name of a reference. Which entity it is does not matter: the target says what it is itself. */
    void checkInstanceName() {
        if (!atComplexInstance()) {
            entity();
        }
    }

    Entity entity() {
        if (!in.namespace().equals(target)) {
            throw in.unexpected("an entity in the namespace " + Wording.quote(target));
        }
        return entity(in.name());
    }

    Entity entity(String name) {
        Entity entity = entities.get(name);
        if (entity == null) {
            entity = dictionary.entity(Names.toExpress(name));
            if (entity == null) {
                List<String> known = new ArrayList<>();
                for (Entity candidate : dictionary.entities()) {
                    known.add(Binding.stem(candidate));
                }
                throw in.refusal("xml.entity", unknown("entity", name, known));
            }
            entities.put(Binding.stem(entity), entity);
        }
        return entity;
    }

    /** The type that the current element wraps, where a value of the expected type belongs. */
    Type wrapped(Type expected) {
        String name = in.name();
        Type type = null;
        if (in.namespace().equals(Names.BASE)) {
            type = simpleTypes.get(name);
        } else if (in.namespace().equals(target) && name.endsWith(Names.WRAPPER)) {
            type = name.startsWith(Names.ROW) ? row(expected) : definedType(name);
        }
        if (type == null) {
            throw in.unexpected(
                    Binding.isChoice(expected)
                            ? "a reference, with 'ref', or a wrapper; instances are read only as children of uos"
                            : "<" + Binding.prefixedWrapper(expected) + ">");
        }
        return type;
    }

    private static @Nullable Type row(Type expected) {
        return expected instanceof AggregateType ? expected : null;
    }

    private DefinedType definedType(String wrapper) {
        DefinedType type = definedTypes.get(wrapper);
        if (type == null) {
            String name = wrapper.substring(0, wrapper.length() - Names.WRAPPER.length());
            type = dictionary.type(Names.toExpress(name));
            if (type == null) {
                List<String> known = new ArrayList<>();
                for (DefinedType candidate : dictionary.types()) {
                    known.add(Binding.stem(candidate));
                }
                throw in.refusal("xml.type", unknown("type", name, known));
            }
            definedTypes.put(Binding.wrapper(type), type);
        }
        return type;
    }

    private String unknown(String what, String name, List<String> known) {
        return "the schema " + dictionary.name() + " has no " + what + " " + Wording.quote(name)
                + Wording.suggestion(name, known);
    }
}
