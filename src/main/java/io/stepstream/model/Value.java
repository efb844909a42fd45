package io.stepstream.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/** One value of an attribute, as the document has it. Names of types and enumeration items are lower case. */
public sealed interface Value {
    /** No value: Part 21's {@code $}. */
    record Unset() implements Value {}

    /** A value that the schema derives from others: Part 21's {@code *}. */
    record Derived() implements Value {}

    /** An INTEGER, of any size. */
    record Whole(String digits) implements Value {
        /** Returns the exact value. */
        public BigInteger value() {
            return new BigInteger(digits);
        }
    }

    /** A REAL with the digits that it was written with, such as {@code 2.} or {@code 1.50E-3}. */
    record Real(String digits) implements Value {
        /** Returns the exact value. */
        public BigDecimal value() {
            return new BigDecimal(digits);
        }
    }

    /** A STRING, with its escapes resolved. */
    record Text(String value) implements Value {}

    /** A BINARY as Part 21 spells it: one digit that counts the unused leading bits, then hexadecimal digits. */
    record Binary(String digits) implements Value {}

    /** An enumeration item. BOOLEAN and LOGICAL values are the items {@code t}, {@code f} and {@code u}. */
    record Enumeration(String item) implements Value {}

    /** A reference to the instance with this number. */
    record Reference(long id) implements Value {}

    /** The members of a LIST, SET, BAG or ARRAY. */
    record Aggregate(List<Value> members) implements Value {
        /** Copies the list. */
        public Aggregate {
            members = List.copyOf(members);
        }
    }

    /** A value that names its defined type, as one in a SELECT does. */
    record Typed(String type, Value value) implements Value {}

    /**
     * A type's name with several values or none, kept as written. Part 21 allows only one, but Open CASCADE writes
     * {@code COMMON_DATUM_LIST(#1,#2)} for the list of the two.
     */
    record Parameters(String type, List<Value> values) implements Value {
        /** Copies the list. */
        public Parameters {
            values = List.copyOf(values);
        }
    }

    /** A token that is none of the others, kept as written: {@code 1.#INF}, {@code @12}, {@code <other.stp#a>}. */
    record Raw(String token) implements Value {}
}
