package io.stepstream.internal.view.pmi.read.common;

import io.stepstream.model.Value;
import java.util.List;
import java.util.stream.Stream;

/** Reads attribute values that exporters write in several ways. */
public final class AttributeValues {
    private AttributeValues() {}

    /** The members of a list or set, however an exporter wrapped it; a lone value is its own one member. */
    public static List<Value> members(Value value) {
        if (value instanceof Value.Typed typed) {
            return members(typed.value());
        }
        List<Value> members = value instanceof Value.Aggregate aggregate
                ? aggregate.members()
                : value instanceof Value.Parameters several ? several.values() : null;
        if (members == null) {
            return value instanceof Value.Unset ? List.of() : List.of(value);
        }
        return members.stream()
                .flatMap(member -> member instanceof Value.Unset ? Stream.of(member) : members(member).stream())
                .toList();
    }

    /** Why a value leads to no instance, to follow its subject. */
    public static String describeMissingTarget(Value value) {
        if (value instanceof Value.Reference reference) {
            return "is #" + reference.id() + ", which is not in the file";
        }
        return value instanceof Value.Unset ? "is missing" : "is not a reference to an instance";
    }
}
