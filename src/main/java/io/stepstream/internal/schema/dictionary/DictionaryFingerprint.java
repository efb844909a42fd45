package io.stepstream.internal.schema.dictionary;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Computes a hash of the parts of a dictionary that affect reading and writing: its entities, attributes and types.
 * The schema's comments, formatting and rules do not affect it. Documents store the fingerprint, so the text that is
 * hashed must never change.
 */
public final class DictionaryFingerprint {
    private static final int DIGEST_BYTES = 16;

    private DictionaryFingerprint() {}

    /** Returns the fingerprint. Both lists must be sorted by name, so that the order of declarations has no effect. */
    public static String of(List<Entity> entities, List<DefinedType> types) {
        StringBuilder text = new StringBuilder();
        for (DefinedType type : types) {
            text.append(type.name()).append('=');
            append(text, type.underlying());
            text.append('\n');
        }
        for (Entity entity : entities) {
            text.append(entity.name()).append(entity.isAbstract() ? "!" : "");
            for (Entity supertype : entity.supertypes()) {
                text.append('<').append(supertype.name());
            }
            for (Attribute attribute : entity.attributes()) {
                if (attribute.original().kind() == Attribute.Kind.EXPLICIT) {
                    append(text, attribute);
                }
            }
            text.append('\n');
        }
        return digest(text.toString());
    }

    private static void append(StringBuilder text, Attribute attribute) {
        text.append(';').append(attribute.name());
        if (attribute.isRedeclaration()) {
            text.append('\\').append(attribute.original().qualifiedName());
        }
        text.append(attribute.kind() == Attribute.Kind.DERIVED ? "*" : "").append(attribute.optional() ? "?:" : ":");
        append(text, attribute.type());
    }

    /** Appends a type. It does not use {@link Type#describe()}, so that the wording there can change. */
    private static void append(StringBuilder text, Type type) {
        if (type instanceof Entity entity) {
            text.append(entity.name());
        } else if (type instanceof DefinedType defined) {
            text.append(defined.name());
        } else if (type instanceof SimpleType simple) {
            text.append(simple.kind().name()).append(simple.width()).append(simple.fixed() ? "!" : "");
        } else if (type instanceof AggregateType aggregate) {
            text.append(aggregate.kind().name())
                    .append(aggregate.minSize())
                    .append(':')
                    .append(aggregate.maxSize());
            text.append(aggregate.optionalMembers() ? "?" : "").append(aggregate.unique() ? "! " : " ");
            append(text, aggregate.member());
        } else if (type instanceof EnumerationType enumeration) {
            text.append("ENUMERATION ").append(String.join(",", new TreeSet<>(enumeration.items())));
        } else if (type instanceof SelectType select) {
            Set<String> members = new TreeSet<>();
            for (Type member : select.members()) {
                members.add(member instanceof Entity entity ? entity.name() : ((DefinedType) member).name());
            }
            text.append("SELECT ").append(String.join(",", members));
        } else if (type instanceof GenericType generic) {
            text.append(generic.entityOnly() ? "GENERIC_ENTITY" : "GENERIC");
        }
    }

    /** Returns the first half of the text's SHA-256, in hexadecimal. */
    public static String digest(String text) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(hash, 0, DIGEST_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
