package io.stepstream.part28;

import io.stepstream.diagnostic.Wording;
import io.stepstream.model.Spelling;
import io.stepstream.schema.AggregateType;
import io.stepstream.schema.DefinedType;
import io.stepstream.schema.Dictionary;
import io.stepstream.schema.Entity;
import io.stepstream.schema.Layout;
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
    private final boolean lenient;
    /** Why a name may be missing from the dictionary, and what to do about it. */
    private final String remedy;

    private final Dictionary dictionary;
    private final Map<String, Entity> entities = new HashMap<>();
    private final Map<String, DefinedType> definedTypes = new HashMap<>();
    private final Map<String, SimpleType> simpleTypes = new HashMap<>();

    private String target;

    Vocabulary(XmlInput in, Envelope envelope, Dictionary dictionary) {
        this.in = in;
        this.target = envelope.target();
        this.lenient = envelope.recorded() == null;
        this.remedy = lenient && dictionary.builtIn()
                ? "; the built-in schema is only a subset, so " + remedy(envelope.schema())
                : "";
        this.dictionary = dictionary;
        for (SimpleType.Kind kind : SimpleType.Kind.values()) {
            SimpleType type = new SimpleType(kind, -1, false);
            simpleTypes.put(Binding.wrapper(type), type);
            // Some writers name a wrapper for the EXPRESS type.
            simpleTypes.put(Spelling.lowerCase(kind.name()) + Names.WRAPPER, type);
        }
    }

    static String remedy(String schema) {
        return "add " + (schema.isEmpty() ? "the file's schema" : "the schema " + Wording.quote(schema))
                + " with 'stepstream schema add PATH', or name it with --schema PATH";
    }

    /** Whether the document is another writer's. */
    boolean lenient() {
        return lenient;
    }

    /** Whether the current element, which has no ref, is an instance and no wrapper. */
    boolean atInstance() {
        String name = in.name();
        return atComplexInstance()
                || (!name.endsWith(Names.WRAPPER) && !isRow(name) && dictionary.type(Names.toExpress(name)) == null);
    }

    /** Whether the current element is a whole member of this type, which is an aggregate, and not one of its leaves. */
    boolean atRow(Type member) {
        if (in.namespace().equals(Names.OWN) || isRow(in.name())) {
            return true;
        }
        DefinedType named = dictionary.type(Names.toExpress(withoutSuffix(in.name(), Names.WRAPPER)));
        return named != null && named.base().equals(member.base());
    }

    void checkAccessor() {
        if (!in.namespace().isEmpty() && !inTarget()) {
            throw in.unexpected("an attribute, in no namespace or in " + Wording.quote(target));
        }
    }

    /** The layout of the current element: an entity's, or for {@code A-B} that of their combination. */
    Layout layout() {
        String name = in.name().indexOf('-') < 0 ? in.name() : Names.toExpress(in.name());
        if (name.indexOf('-') < 0 || name.endsWith(Names.WRAPPER) || !inTarget()) {
            return dictionary.layout(entity());
        }
        List<Entity> members = new ArrayList<>();
        for (String member : name.split("-", -1)) {
            members.add(entity(member));
        }
        return dictionary.complexLayout(members);
    }

    /** The entity of a complex instance's child, which is spelled {@code E} or {@code E-value}. */
    Entity part() {
        return inTarget() ? entity(withoutSuffix(in.name(), "-value")) : entity();
    }

    private boolean inTarget() {
        String namespace = in.namespace();
        if (target.equals(Names.BASE)) {
            // The uos did not show it.
            target = namespace;
        }
        return namespace.equals(target);
    }

    private static boolean isRow(String name) {
        return name.startsWith(Names.ROW) || name.startsWith("List-");
    }

    private static String withoutSuffix(String name, String suffix) {
        return name.endsWith(suffix) ? name.substring(0, name.length() - suffix.length()) : name;
    }

    boolean atComplexInstance() {
        return in.is(Names.BASE, "complexEntity");
    }

    /** Checks the name of a reference. Which entity it is does not matter: the target says what it is itself. */
    void checkInstanceName() {
        if (!atComplexInstance() && !(entities.containsKey(in.name()) && inTarget())) {
            layout();
        }
    }

    Entity entity() {
        if (!inTarget()) {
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
        if (isRow(name) && (in.namespace().equals(Names.BASE) || inTarget())) {
            type = row(expected);
        } else if (in.namespace().equals(Names.BASE)) {
            type = simpleTypes.get(name);
        } else if (inTarget()) {
            type = definedType(name);
        }
        if (type == null) {
            throw in.unexpected(
                    Binding.isChoice(expected)
                            ? "an instance, a reference or a wrapper"
                            : "<" + Binding.prefixedWrapper(expected) + ">");
        }
        return type;
    }

    private static @Nullable Type row(Type expected) {
        return expected.base() instanceof AggregateType ? expected : null;
    }

    private DefinedType definedType(String wrapper) {
        DefinedType type = definedTypes.get(wrapper);
        if (type == null) {
            String name = withoutSuffix(wrapper, Names.WRAPPER);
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
                + Wording.suggestion(name, known) + remedy;
    }
}
