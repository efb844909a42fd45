package io.stepstream.internal.format.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.finding.UnreadableInputException;
import io.stepstream.internal.base.io.ByteSource;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.format.DocumentReader;
import io.stepstream.internal.format.ReaderContext;
import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.Instance;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON and JSON Lines.
 *
 * <p>Instances cannot be read until the dictionary is known. If "instances" comes before "dictionary" or "header", or
 * lines of instances come before the header's line, a first pass skips the instances and a second pass reads them.
 */
public final class JsonReader implements DocumentReader {
    private static final String DOCUMENT = "a stepstream document";
    private static final String INSTANCES = "instances";
    private static final List<String> KEYS = List.of(
            "format", "dictionary", "header", INSTANCES, "sections", "anchors", "references", "signatures", "$schema");

    private enum State {
        START,
        /** Reading "instances" in the first pass. The keys after it have not been read yet. */
        FIRST_PASS,
        SECOND_PASS,
        /** Reading the lines of JSON Lines. */
        LINES,
        END
    }

    private final ByteSource source;
    private final ReaderContext context;
    private final JsonHeaderReader headerReader;
    private JsonInput input;
    private State state = State.START;
    private @Nullable ObjectKeyReader topLevelKeys;
    private @Nullable JsonInstanceReader instanceReader;
    private @Nullable Instance highestSectionInstance;

    /** In JSON Lines, the number of instances left before the header's line. It is negative after that line. */
    private long instancesBeforeHeader = -1;

    /** The number of the instance that the first pass is skipping, or null if its "id" has not been read. */
    private @Nullable Long skippedId;

    public JsonReader(ByteSource source, ReaderContext context) throws IOException {
        this.source = source;
        this.context = context;
        this.input = new JsonInput(source, context.limits());
        this.headerReader = new JsonHeaderReader(input);
    }

    @Override
    public @Nullable Instance next() throws IOException {
        try {
            return advance();
        } catch (JsonProcessingException error) {
            throw withLocation(input.malformed(error));
        } catch (UnreadableInputException refusal) {
            throw withLocation(refusal);
        }
    }

    @Override
    public Header header() {
        return headerReader.header();
    }

    @Override
    public void close() throws IOException {
        input.close();
    }

    private @Nullable Instance advance() throws IOException {
        JsonInstanceReader reader = instanceReader != null ? instanceReader : start();
        if (state == State.END) {
            return null;
        }
        if (instancesBeforeHeader-- == 0) {
            input.parser.nextToken();
            input.parser.skipChildren();
        }
        boolean more = state == State.LINES ? input.parser.nextToken() != null : input.nextMember();
        if (!more) {
            finish();
            return null;
        }
        Instance instance = read(reader);
        if (highestSectionInstance == null || instance.section() > highestSectionInstance.section()) {
            highestSectionInstance = instance;
        }
        return instance;
    }

    private Instance read(JsonInstanceReader reader) throws IOException {
        try {
            return reader.read();
        } catch (UnreadableInputException refusal) {
            UnreadableInputException positioned = refusal.withLocation(null, input.position());
            try {
                reader.seekId(state == State.LINES ? 1 : 3);
            } catch (JsonProcessingException later) {
                // Report the first error, even though its instance is unknown.
            }
            throw positioned;
        }
    }

    private JsonInstanceReader start() throws IOException {
        input.parser.nextToken();
        ObjectKeyReader top = new ObjectKeyReader(input, DOCUMENT, KEYS);
        long leadingInstances = 0;
        for (; isInstanceKey(top.peek()); top = new ObjectKeyReader(input, DOCUMENT, KEYS)) {
            skipFrom(top.peek());
            leadingInstances++;
            if (input.parser.nextToken() == null) {
                String message = "the document has no \"instances\", and no line with the \"header\" of JSON Lines";
                throw new UnreadableInputException("json.missing_key", message, Position.START);
            }
        }
        topLevelKeys = top;
        boolean atInstances = readUpToInstances(top);
        if (leadingInstances > 0) {
            if (top.has(INSTANCES)) {
                String message = "found a whole document after lines of instances, but expected only their header";
                throw new UnreadableInputException("json.unexpected", message, top.start);
            }
            reopen();
            instancesBeforeHeader = leadingInstances;
            state = State.LINES;
        } else if (atInstances) {
            state = State.FIRST_PASS;
        } else if (top.has(INSTANCES)) {
            expectEnd();
            reopenAtInstances();
            state = State.SECOND_PASS;
        } else if (top.has("header") || top.has("format")) {
            state = State.LINES;
        } else {
            throw JsonInput.missingKey(INSTANCES, "the document", top.start);
        }
        JsonInstanceReader reader = new JsonInstanceReader(
                input,
                context.dictionaryChooser()
                        .choose(headerReader.header(), headerReader.dictionary(), headerReader.dictionaryPosition()));
        instanceReader = reader;
        return reader;
    }

    private static boolean isInstanceKey(@Nullable String key) {
        return key != null && JsonInstanceReader.KEYS.contains(key);
    }

    /** Reads top-level keys. Returns true on reaching instances that can be read now, and false at the object's end. */
    private boolean readUpToInstances(ObjectKeyReader top) throws IOException {
        for (String key = top.next(); key != null; key = top.next()) {
            if (!key.equals(INSTANCES)) {
                headerReader.read(key);
                continue;
            }
            input.expect(JsonToken.START_ARRAY, "a list of instances");
            if (top.has("header") && top.has("dictionary")) {
                return true;
            }
            while (input.nextMember()) {
                skipInstance();
            }
        }
        return false;
    }

    /** Skips an instance, but records its number so that a syntax error in it can name the instance. */
    private void skipInstance() throws IOException {
        if (input.parser.currentToken() != JsonToken.START_OBJECT) {
            input.parser.skipChildren();
            return;
        }
        skipFrom(input.nextKey());
    }

    private void skipFrom(@Nullable String firstKey) throws IOException {
        for (String key = firstKey; key != null; key = input.nextKey()) {
            if (key.equals("id") && input.parser.currentToken() == JsonToken.VALUE_NUMBER_INT) {
                skippedId = input.parser.getTextLength() < 19 ? input.parser.getLongValue() : null;
            }
            input.parser.skipChildren();
        }
        skippedId = null;
    }

    private void reopen() throws IOException {
        input.close();
        input = new JsonInput(source, context.limits());
    }

    private void reopenAtInstances() throws IOException {
        reopen();
        input.parser.nextToken();
        for (String key = input.nextKey(); key != null && !key.equals(INSTANCES); key = input.nextKey()) {
            input.parser.skipChildren();
        }
    }

    private void finish() throws IOException {
        if (state == State.FIRST_PASS && topLevelKeys != null) {
            readUpToInstances(topLevelKeys);
            expectEnd();
        }
        state = State.END;
        int sections = Math.max(1, header().sections().size());
        if (highestSectionInstance != null && highestSectionInstance.section() >= sections) {
            Position at = highestSectionInstance.position();
            String message = "\"section\" is " + highestSectionInstance.section() + ", but the document has "
                    + Messages.count(sections, "section") + ", counted from 0";
            throw new UnreadableInputException("json.unexpected", message, at)
                    .withLocation(highestSectionInstance.id(), at);
        }
    }

    private void expectEnd() throws IOException {
        if (input.parser.nextToken() != null) {
            throw input.unexpected("nothing after the document");
        }
    }

    private UnreadableInputException withLocation(UnreadableInputException refusal) {
        return refusal.withLocation(instanceReader == null ? skippedId : instanceReader.id(), input.position());
    }
}
