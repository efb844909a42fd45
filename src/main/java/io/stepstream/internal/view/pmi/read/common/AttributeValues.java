package io.stepstream.internal.view.pmi.read.common;

import io.stepstream.model.Value;
import java.util.List;
import java.util.stream.Stream;

/** Reads attribute values that exporters write in several ways. */
public final class AttributeValues {
    private AttributeValues() {}

    /**
     * Returns the members of a list or set, however the exporter wrapped or nested it. A single value counts as a list
     * of one.
     */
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

    /** Returns the end of a sentence that says why a value refers to no instance, such as "is missing". */
    public static String describeMissingTarget(Value value) {
        if (value instanceof Value.Reference reference) {
            return "is #" + reference.id() + ", which is not in the file";
        }
        return value instanceof Value.Unset ? "is missing" : "is not a reference to an instance";
    }
}
