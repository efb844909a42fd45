package io.stepstream.internal.format.json;

import com.fasterxml.jackson.core.JsonToken;
import io.stepstream.internal.base.finding.Position;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the keys of an object that has a fixed set of them. They may come in any order and letter case. An unknown or
 * repeated key is refused.
 */
final class ObjectKeyReader {
    final Position start;

    private final JsonInput input;
    private final String owner;
    private final List<String> knownKeys;
    private int seenBits;
    private boolean peeked;
    private @Nullable String peekedKey;

    /** The object's opening brace must be the current token. */
    ObjectKeyReader(JsonInput input, String owner, List<String> knownKeys) throws IOException {
        if (input.parser.currentToken() != JsonToken.START_OBJECT) {
            throw input.unexpected(owner + ", which is an object");
        }
        this.input = input;
        this.owner = owner;
        this.knownKeys = knownKeys;
        this.start = input.position();
    }

    /** Moves to the next key's value and returns the key unchecked. {@link #next} then returns the same key. */
    @Nullable
    String peek() throws IOException {
        if (!peeked) {
            peekedKey = input.nextKey();
            peeked = true;
        }
        return peekedKey;
    }

    /** Moves to the next key's value and returns the key, or null at the end of the object. */
    @Nullable
    String next() throws IOException {
        String key = peek();
        peeked = false;
        if (key == null) {
            return null;
        }
        int index = knownKeys.indexOf(key);
        if (index < 0) {
            throw input.unknownKey(key, owner, knownKeys);
        }
        if ((seenBits & 1 << index) != 0) {
            throw input.repeatedKey(key);
        }
        seenBits |= 1 << index;
        return key;
    }

    boolean has(String key) {
        return (seenBits & 1 << knownKeys.indexOf(key)) != 0;
    }

    /** Returns the value that was read for a required key, and refuses the object if that is null. */
    <T> T required(String key, @Nullable T value) {
        if (value == null) {
            throw JsonInput.missingKey(key, owner, start);
        }
        return value;
    }
}
