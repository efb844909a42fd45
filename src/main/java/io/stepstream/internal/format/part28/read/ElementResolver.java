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

/** Resolves the current element's name to an entity or a type of the dictionary, and refuses an unknown name. */
final class ElementResolver {
    private final XmlInput in;
    private final boolean lenient;
    /** The end of the message for an unknown name: why the dictionary may lack it, and what to do. */
    private final String advice;

    private final Dictionary dictionary;
    private final Map<String, Entity> entities = new HashMap<>();
    private final Map<String, DefinedType> definedTypes = new HashMap<>();
    private final Map<String, SimpleType> simpleTypes = new HashMap<>();

    private String targetNamespace;

    ElementResolver(XmlInput in, EnvelopeReader envelope, Dictionary dictionary) {
        this.in = in;
        this.targetNamespace = envelope.targetNamespace();
        this.lenient = envelope.recordedDictionary() == null;
        this.advice = lenient && dictionary.builtIn()
                ? "; the built-in schema is only a subset, so " + missingSchemaAdvice(envelope.schema())
                : "";
        this.dictionary = dictionary;
        for (SimpleType.Kind kind : SimpleType.Kind.values()) {
            SimpleType type = new SimpleType(kind, -1, false);
            simpleTypes.put(XmlBinding.wrapperName(type), type);
            // Some writers name a wrapper after the EXPRESS type, as in real-wrapper.
            simpleTypes.put(ValueSyntax.lowerCase(kind.name()) + XmlNames.WRAPPER_SUFFIX, type);
        }
    }

    static String missingSchemaAdvice(String schema) {
        return "add " + (schema.isEmpty() ? "the file's schema" : "the schema " + Messages.quote(schema))
                + " with 'stepstream schema add PATH', or name it with --schema PATH";
    }

    /** Returns whether another program wrote the document, in which case more forms are accepted. */
    boolean lenient() {
        return lenient;
    }

    /** Returns whether the current element, which has no ref, is an instance rather than a wrapper. */
    boolean atInstance() {
        String name = in.name();
        return atComplexInstance()
                || (!name.endsWith(XmlNames.WRAPPER_SUFFIX)
                        && !isRow(name)
                        && dictionary.type(XmlNames.toExpress(name)) == null);
    }

    /**
     * Returns whether the current element is a complete row of a nested aggregate, rather than one of its innermost
     * values. {@code member} is the type of a row.
     */
    boolean atRow(Type member) {
        if (in.namespace().equals(XmlNames.STEPSTREAM) || isRow(in.name())) {
            return true;
        }
        DefinedType named = dictionary.type(XmlNames.toExpress(withoutSuffix(in.name(), XmlNames.WRAPPER_SUFFIX)));
        return named != null && named.base().equals(member.base());
    }

    void checkAccessor() {
        if (!in.namespace().isEmpty() && !inTargetNamespace()) {
            throw in.unexpected("an attribute, in no namespace or in " + Messages.quote(targetNamespace));
        }
    }

    /** Returns the layout of the entity that the current element names, or for {@code A-B} of their combination. */
    Layout layout() {
        String name = in.name().indexOf('-') < 0 ? in.name() : XmlNames.toExpress(in.name());
        if (name.indexOf('-') < 0 || name.endsWith(XmlNames.WRAPPER_SUFFIX) || !inTargetNamespace()) {
            return dictionary.layout(entity());
        }
        List<Entity> members = new ArrayList<>();
        for (String member : name.split("-", -1)) {
            members.add(entity(member));
        }
        return dictionary.complexLayout(members);
    }

    /** Returns the entity of a complex instance's child element, which is named {@code E} or {@code E-value}. */
    Entity partEntity() {
        return inTargetNamespace() ? entity(withoutSuffix(in.name(), "-value")) : entity();
    }

    private boolean inTargetNamespace() {
        String namespace = in.namespace();
        if (targetNamespace.equals(XmlNames.BASE)) {
            // The uos element did not reveal the target namespace, so take this element's.
            targetNamespace = namespace;
        }
        return namespace.equals(targetNamespace);
    }

    private static boolean isRow(String name) {
        return name.startsWith(XmlNames.ROW_PREFIX) || name.startsWith("List-");
    }

    private static String withoutSuffix(String name, String suffix) {
        return name.endsWith(suffix) ? name.substring(0, name.length() - suffix.length()) : name;
    }

    boolean atComplexInstance() {
        return in.is(XmlNames.BASE, "complexEntity");
    }

    /** Checks that a reference's element names some entity. Which one does not matter: the target has its own type. */
    void checkInstanceName() {
        if (!atComplexInstance() && !(entities.containsKey(in.name()) && inTargetNamespace())) {
            layout();
        }
    }

    Entity entity() {
        if (!inTargetNamespace()) {
            throw in.unexpected("an entity in the namespace " + Messages.quote(targetNamespace));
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
                    known.add(XmlBinding.nameStem(candidate));
                }
                throw in.refusal("xml.entity", unknownNameMessage("entity", name, known));
            }
            entities.put(XmlBinding.nameStem(entity), entity);
        }
        return entity;
    }

    /** Returns the type that the current wrapper element names, where a value of the expected type belongs. */
    Type wrappedType(Type expected) {
        String name = in.name();
        Type type = null;
        if (isRow(name) && (in.namespace().equals(XmlNames.BASE) || inTargetNamespace())) {
            type = rowType(expected);
        } else if (in.namespace().equals(XmlNames.BASE)) {
            type = simpleTypes.get(name);
        } else if (inTargetNamespace()) {
            type = definedType(name);
        }
        if (type == null) {
            throw in.unexpected(
                    XmlBinding.isChoice(expected)
                            ? "an instance, a reference or a wrapper"
                            : "<" + XmlBinding.prefixedWrapperName(expected) + ">");
        }
        return type;
    }

    private static @Nullable Type rowType(Type expected) {
        return expected.base() instanceof AggregateType ? expected : null;
    }

    private DefinedType definedType(String wrapper) {
        DefinedType type = definedTypes.get(wrapper);
        if (type == null) {
            String name = withoutSuffix(wrapper, XmlNames.WRAPPER_SUFFIX);
            type = dictionary.type(XmlNames.toExpress(name));
            if (type == null) {
                List<String> known = new ArrayList<>();
                for (DefinedType candidate : dictionary.types()) {
                    known.add(XmlBinding.nameStem(candidate));
                }
                throw in.refusal("xml.type", unknownNameMessage("type", name, known));
            }
            definedTypes.put(XmlBinding.wrapperName(type), type);
        }
        return type;
    }

    private String unknownNameMessage(String kind, String name, List<String> known) {
        return "the schema " + dictionary.name() + " has no " + kind + " " + Messages.quote(name)
                + Messages.suggestion(name, known) + advice;
    }
}
