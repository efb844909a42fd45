package io.stepstream.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/**
 * The value of an attribute, as the document states it. The names of types and of enumeration items are in lower case.
 */
public sealed interface Value {
    /** An absent value, which Part 21 writes as {@code $}. */
    record Unset() implements Value {}

    /** A placeholder for a value that the schema computes from others, which Part 21 writes as {@code *}. */
    record Derived() implements Value {}

    /** An INTEGER of any size, as decimal text. */
    record Whole(String digits) implements Value {
        /** Returns the exact value. */
        public BigInteger value() {
            return new BigInteger(digits);
        }
    }

    /** A REAL, as text that keeps the digits of the input, such as {@code 2.} or {@code 1.50E-3}. */
    record Real(String digits) implements Value {
        /** Returns the exact value. */
        public BigDecimal value() {
            return new BigDecimal(digits);
        }
    }

    /** A STRING, with its escape sequences decoded. */
    record Text(String value) implements Value {}

    /** A BINARY as Part 21 writes it: one digit for the number of unused leading bits, then hexadecimal digits. */
    record Binary(String digits) implements Value {}

    /** An enumeration item. BOOLEAN and LOGICAL values are the items {@code t}, {@code f} and {@code u}. */
    record Enumeration(String item) implements Value {}

    /** A reference to the instance with this number. */
    record Reference(long id) implements Value {}

    /** A collection: the members of a LIST, SET, BAG or ARRAY. */
    record Aggregate(List<Value> members) implements Value {
        /** Copies the list. */
        public Aggregate {
            members = List.copyOf(members);
        }
    }

    /**
     * A value together with the name of its type, such as {@code LENGTH_MEASURE(2.5)}. It occurs where an attribute is
     * a SELECT, which allows several types.
     */
    record Typed(String type, Value value) implements Value {}

    /**
     * A type name with no value or several values, kept as written. Part 21 allows exactly one (see {@link Typed}), but
     * Open CASCADE writes {@code COMMON_DATUM_LIST(#1,#2)} for a list of two.
     */
    record Parameters(String type, List<Value> values) implements Value {
        /** Copies the list. */
        public Parameters {
            values = List.copyOf(values);
        }
    }

    /** Any other token, kept as written, such as {@code 1.#INF}, {@code @12} or {@code <other.stp#a>}. */
    record Raw(String token) implements Value {}
}
