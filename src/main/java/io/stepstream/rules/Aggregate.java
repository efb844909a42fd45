package io.stepstream.rules;

import io.stepstream.schema.AggregateType;
import org.jspecify.annotations.Nullable;

/**
 * An ARRAY, LIST, BAG or SET; or, of the kind AGGREGATE, an initializer that has not met its type yet. It is the start
 * of a list of members that longer aggregates may share, so that {@code s := s + x} in a loop copies nothing.
 */
final class Aggregate {
    static final Aggregate EMPTY = new Aggregate(AggregateType.Kind.AGGREGATE, new Members(0));

    private final AggregateType.Kind kind;
    private final Members members;
    private final int size;
    private final long first;
    private final @Nullable AggregateType declared;
    private final @Nullable TypeNames names;

    /** Whether one variable alone holds it, so that an assignment to a member may change it in place. */
    boolean exclusive;

    Aggregate(AggregateType.Kind kind, Members members) {
        this(kind, members, members.size(), 1, null, null);
    }

    private Aggregate(
            AggregateType.Kind kind,
            Members members,
            int size,
            long first,
            @Nullable AggregateType declared,
            @Nullable TypeNames names) {
        this.kind = kind;
        this.members = members;
        this.size = size;
        this.first = first;
        this.declared = declared;
        this.names = names;
    }

    /** A result of TYPEOF or ROLESOF, which holds a name under each schema that knows it. */
    static Aggregate ofNames(Members members, TypeNames names) {
        return new Aggregate(AggregateType.Kind.SET, members, members.size(), 1, null, names);
    }

    static Aggregate of(AggregateType type, Members members, long first) {
        return new Aggregate(type.kind(), members, members.size(), first, type, null);
    }

    /** The same members under a type that they fit. */
    Aggregate as(AggregateType type, long firstIndex) {
        return new Aggregate(type.kind(), members, size, firstIndex, type, names);
    }

    /** Other members, and all else as it is. */
    Aggregate with(Members others) {
        return new Aggregate(kind, others, others.size(), first, declared, names);
    }

    AggregateType.Kind kind() {
        return kind;
    }

    int size() {
        return size;
    }

    /** The index of the first member. */
    long first() {
        return first;
    }

    @Nullable
    AggregateType declared() {
        return declared;
    }

    boolean isSet() {
        return kind == AggregateType.Kind.SET;
    }

    boolean isUnordered() {
        return isSet() || kind == AggregateType.Kind.BAG;
    }

    boolean holdsNames() {
        return names != null;
    }

    boolean hasIndeterminate() {
        return members.firstIndeterminate() < size;
    }

    /** By position, from 0. */
    @Nullable
    Object get(int position) {
        return members.get(position);
    }

    /** The first position of the value, or -1. */
    int indexOf(@Nullable Object value) {
        int position = members.indexOf(value);
        if (position < 0 && names != null && Values.plain(value) instanceof String name) {
            position = members.indexOf(names.canonical(name));
        }
        return position < size ? position : -1;
    }

    boolean contains(@Nullable Object value) {
        return indexOf(value) >= 0;
    }

    /** Its members as a list to add to: the shared one, unless another aggregate has added to that. */
    Members extensible() {
        return size > 0 && size == members.size() ? members : copy();
    }

    Members copy() {
        return members.copy(size);
    }

    /** The aggregate with another member at a position. */
    Aggregate replacing(int position, @Nullable Object value) {
        Aggregate changed = exclusive ? this : with(copy());
        changed.members.set(position, value);
        return changed;
    }
}
