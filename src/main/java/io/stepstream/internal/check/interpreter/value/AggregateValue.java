package io.stepstream.internal.check.interpreter.value;

import io.stepstream.internal.schema.dictionary.AggregateType;
import org.jspecify.annotations.Nullable;

/**
 * An ARRAY, LIST, BAG or SET; or, of the kind AGGREGATE, an initializer that has not met its type yet. It is the start
 * of a list of members that longer aggregates may share, so that {@code s := s + x} in a loop copies nothing.
 */
public final class AggregateValue {
    public static final AggregateValue EMPTY = new AggregateValue(AggregateType.Kind.AGGREGATE, new MemberList(0));

    private final AggregateType.Kind kind;
    private final MemberList members;
    private final int size;
    private final long firstIndex;
    private final @Nullable AggregateType declaredType;
    private final @Nullable TypeNames typeNames;

    /** Whether one variable alone holds it, so that an assignment to a member may change it in place. */
    public boolean exclusive;

    public AggregateValue(AggregateType.Kind kind, MemberList members) {
        this(kind, members, members.size(), 1, null, null);
    }

    private AggregateValue(
            AggregateType.Kind kind,
            MemberList members,
            int size,
            long firstIndex,
            @Nullable AggregateType declaredType,
            @Nullable TypeNames typeNames) {
        this.kind = kind;
        this.members = members;
        this.size = size;
        this.firstIndex = firstIndex;
        this.declaredType = declaredType;
        this.typeNames = typeNames;
    }

    /** A result of TYPEOF or ROLESOF, which holds a name under each schema that knows it. */
    static AggregateValue ofTypeNames(MemberList members, TypeNames typeNames) {
        return new AggregateValue(AggregateType.Kind.SET, members, members.size(), 1, null, typeNames);
    }

    public static AggregateValue of(AggregateType type, MemberList members, long firstIndex) {
        return new AggregateValue(type.kind(), members, members.size(), firstIndex, type, null);
    }

    /** The same members under a type that they fit. */
    public AggregateValue withType(AggregateType type, long firstIndex) {
        return new AggregateValue(type.kind(), members, size, firstIndex, type, typeNames);
    }

    /** Other members, and all else as it is. */
    public AggregateValue withMembers(MemberList others) {
        return new AggregateValue(kind, others, others.size(), firstIndex, declaredType, typeNames);
    }

    public AggregateType.Kind kind() {
        return kind;
    }

    public int size() {
        return size;
    }

    /** The index of the first member. */
    public long firstIndex() {
        return firstIndex;
    }

    public @Nullable AggregateType declaredType() {
        return declaredType;
    }

    boolean isSet() {
        return kind == AggregateType.Kind.SET;
    }

    public boolean isUnordered() {
        return isSet() || kind == AggregateType.Kind.BAG;
    }

    public boolean holdsTypeNames() {
        return typeNames != null;
    }

    public boolean hasIndeterminate() {
        return members.firstIndeterminate() < size;
    }

    /** By position, from 0. */
    public @Nullable Object get(int position) {
        return members.get(position);
    }

    /** The first position of the value, or -1. */
    int indexOf(@Nullable Object value) {
        int position = members.indexOf(value);
        if (position < 0 && typeNames != null && RuntimeValues.unwrap(value) instanceof String name) {
            position = members.indexOf(typeNames.canonical(name));
        }
        return position < size ? position : -1;
    }

    boolean contains(@Nullable Object value) {
        return indexOf(value) >= 0;
    }

    /** Its members as a list to add to: the shared one, unless another aggregate has added to that. */
    public MemberList membersForAppend() {
        return size > 0 && size == members.size() ? members : copyMembers();
    }

    MemberList copyMembers() {
        return members.copy(size);
    }

    /** The aggregate with another member at a position. */
    public AggregateValue withMemberAt(int position, @Nullable Object value) {
        AggregateValue changed = exclusive ? this : withMembers(copyMembers());
        changed.members.set(position, value);
        return changed;
    }
}
