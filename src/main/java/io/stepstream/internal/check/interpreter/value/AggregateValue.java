package io.stepstream.internal.check.interpreter.value;

import io.stepstream.internal.schema.dictionary.AggregateType;
import org.jspecify.annotations.Nullable;

/**
 * An aggregate, which is EXPRESS's word for a collection: an ARRAY, LIST, BAG or SET. An initializer such as
 * {@code [1, 2]} has the kind AGGREGATE until it is converted to a declared type.
 *
 * <p>The members are a prefix of a {@link MemberList} that longer aggregates may share, so that {@code s := s + x} in a
 * loop copies nothing.
 */
public final class AggregateValue {
    public static final AggregateValue EMPTY = new AggregateValue(AggregateType.Kind.AGGREGATE, new MemberList(0));

    private final AggregateType.Kind kind;
    private final MemberList members;
    private final int size;
    private final long firstIndex;
    private final @Nullable AggregateType declaredType;
    private final @Nullable TypeNames typeNames;

    /** Whether only one variable refers to this aggregate, so that an assignment to a member may change it in place. */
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

    /**
     * Creates a result of TYPEOF. A search in it finds a type's name with the prefix of any schema that knows the type.
     */
    static AggregateValue ofTypeNames(MemberList members, TypeNames typeNames) {
        return new AggregateValue(AggregateType.Kind.SET, members, members.size(), 1, null, typeNames);
    }

    public static AggregateValue of(AggregateType type, MemberList members, long firstIndex) {
        return new AggregateValue(type.kind(), members, members.size(), firstIndex, type, null);
    }

    /** Returns an aggregate of the given type that shares these members. They must already be valid for that type. */
    public AggregateValue withType(AggregateType type, long firstIndex) {
        return new AggregateValue(type.kind(), members, size, firstIndex, type, typeNames);
    }

    /** Returns an aggregate of the same type with other members. */
    public AggregateValue withMembers(MemberList others) {
        return new AggregateValue(kind, others, others.size(), firstIndex, declaredType, typeNames);
    }

    public AggregateType.Kind kind() {
        return kind;
    }

    public int size() {
        return size;
    }

    /** Returns the EXPRESS index of the first member: the lower bound of an ARRAY, and otherwise 1. */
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

    /** Returns the member at a position, counted from 0. */
    public @Nullable Object get(int position) {
        return members.get(position);
    }

    /** Returns the first position of the value, or -1. */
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

    /**
     * Returns the members as a list that the caller may append to. That is the shared list, or a copy if another
     * aggregate has already appended to it.
     */
    public MemberList membersForAppend() {
        return size > 0 && size == members.size() ? members : copyMembers();
    }

    MemberList copyMembers() {
        return members.copy(size);
    }

    /** Returns an aggregate with one member replaced. An {@link #exclusive} aggregate is changed in place. */
    public AggregateValue withMemberAt(int position, @Nullable Object value) {
        AggregateValue changed = exclusive ? this : withMembers(copyMembers());
        changed.members.set(position, value);
        return changed;
    }
}
