package io.stepstream.internal.format.part28.read;

import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.format.part28.binding.XmlBinding;
import io.stepstream.internal.format.part28.binding.XmlNames;
import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.DefinedType;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.Layout;
import io.stepstream.internal.schema.dictionary.SimpleType;
import io.stepstream.internal.schema.dictionary.Type;
import io.stepstream.internal.store.instance.ValueSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells which entity or type of the dictionary the current element names, and refuses one that names none. */
final class ElementResolver {
    private final XmlInput in;
    private final boolean lenient;
    /** Why a name may be missing from the dictionary, and what to do about it. */
    private final String remedy;

    private final Dictionary dictionary;
    private final Map<String, Entity> entities = new HashMap<>();
    private final Map<String, DefinedType> definedTypes = new HashMap<>();
    private final Map<String, SimpleType> simpleTypes = new HashMap<>();

    private String target;

    ElementResolver(XmlInput in, EnvelopeReader envelope, Dictionary dictionary) {
        this.in = in;
        this.target = envelope.target();
        this.lenient = envelope.recorded() == null;
        this.remedy = lenient && dictionary.builtIn()
                ? "; the built-in schema is only a subset, so " + remedy(envelope.schema())
                : "";
        this.dictionary = dictionary;
        for (SimpleType.Kind kind : SimpleType.Kind.values()) {
            SimpleType type = new SimpleType(kind, -1, false);
            simpleTypes.put(XmlBinding.wrapper(type), type);
            // Some writers name a wrapper for the EXPRESS type.
            simpleTypes.put(ValueSyntax.lowerCase(kind.name()) + XmlNames.WRAPPER, type);
        }
    }

    static String remedy(String schema) {
        return "add " + (schema.isEmpty() ? "the file's schema" : "the schema " + Messages.quote(schema))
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
                || (!name.endsWith(XmlNames.WRAPPER)
                        && !isRow(name)
                        && dictionary.type(XmlNames.toExpress(name)) == null);
    }

    /** Whether the current element is a whole member of this type, which is an aggregate, and not one of its leaves. */
    boolean atRow(Type member) {
        if (in.namespace().equals(XmlNames.OWN) || isRow(in.name())) {
            return true;
        }
        DefinedType named = dictionary.type(XmlNames.toExpress(withoutSuffix(in.name(), XmlNames.WRAPPER)));
        return named != null && named.base().equals(member.base());
    }

    void checkAccessor() {
        if (!in.namespace().isEmpty() && !inTarget()) {
            throw in.unexpected("an attribute, in no namespace or in " + Messages.quote(target));
        }
    }

    /** The layout of the current element: an entity's, or for {@code A-B} that of their combination. */
    Layout layout() {
        String name = in.name().indexOf('-') < 0 ? in.name() : XmlNames.toExpress(in.name());
        if (name.indexOf('-') < 0 || name.endsWith(XmlNames.WRAPPER) || !inTarget()) {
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
        if (target.equals(XmlNames.BASE)) {
            // The uos did not show it.
            target = namespace;
        }
        return namespace.equals(target);
    }

    private static boolean isRow(String name) {
        return name.startsWith(XmlNames.ROW) || name.startsWith("List-");
    }

    private static String withoutSuffix(String name, String suffix) {
        return name.endsWith(suffix) ? name.substring(0, name.length() - suffix.length()) : name;
    }

    boolean atComplexInstance() {
        return in.is(XmlNames.BASE, "complexEntity");
    }

    /** Checks the name of a reference. Which entity it is does not matter: the target says what it is itself. */
    void checkInstanceName() {
        if (!atComplexInstance() && !(entities.containsKey(in.name()) && inTarget())) {
            layout();
        }
    }

    Entity entity() {
        if (!inTarget()) {
            throw in.unexpected("an entity in the namespace " + Messages.quote(target));
        }
        return entity(in.name());
    }

    Entity entity(String name) {
        Entity entity = entities.get(name);
        if (entity == null) {
            entity = dictionary.entity(XmlNames.toExpress(name));
            if (entity == null) {
                List<String> known = new ArrayList<>();
                for (Entity candidate : dictionary.entities()) {
                    known.add(XmlBinding.stem(candidate));
                }
                throw in.refusal("xml.entity", unknown("entity", name, known));
            }
            entities.put(XmlBinding.stem(entity), entity);
        }
        return entity;
    }

    /** The type that the current element wraps, where a value of the expected type belongs. */
    Type wrapped(Type expected) {
        String name = in.name();
        Type type = null;
        if (isRow(name) && (in.namespace().equals(XmlNames.BASE) || inTarget())) {
            type = row(expected);
        } else if (in.namespace().equals(XmlNames.BASE)) {
            type = simpleTypes.get(name);
        } else if (inTarget()) {
            type = definedType(name);
        }
        if (type == null) {
            throw in.unexpected(
                    XmlBinding.isChoice(expected)
                            ? "an instance, a reference or a wrapper"
                            : "<" + XmlBinding.prefixedWrapper(expected) + ">");
        }
        return type;
    }

    private static @Nullable Type row(Type expected) {
        return expected.base() instanceof AggregateType ? expected : null;
    }

    private DefinedType definedType(String wrapper) {
        DefinedType type = definedTypes.get(wrapper);
        if (type == null) {
            String name = withoutSuffix(wrapper, XmlNames.WRAPPER);
            type = dictionary.type(XmlNames.toExpress(name));
            if (type == null) {
                List<String> known = new ArrayList<>();
                for (DefinedType candidate : dictionary.types()) {
                    known.add(XmlBinding.stem(candidate));
                }
                throw in.refusal("xml.type", unknown("type", name, known));
            }
            definedTypes.put(XmlBinding.wrapper(type), type);
        }
        return type;
    }

    private String unknown(String what, String name, List<String> known) {
        return "the schema " + dictionary.name() + " has no " + what + " " + Messages.quote(name)
                + Messages.suggestion(name, known) + remedy;
    }
}
