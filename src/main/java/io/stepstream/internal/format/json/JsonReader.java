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
 * Reads JSON and JSON Lines. Instances need their dictionary, so where "instances" comes before "dictionary" or
 * "header", or lines of instances before the header's, the first pass skips them and a second one reads them.
 */
public final class JsonReader implements DocumentReader {
    private static final String DOCUMENT = "a stepstream document";
    private static final String INSTANCES = "instances";
    private static final List<String> KEYS = List.of(
            "format", "dictionary", "header", INSTANCES, "sections", "anchors", "references", "signatures", "$schema");

    private enum State {
        START,
        /** In "instances", with the keys after it still to be read. */
        FIRST_PASS,
        SECOND_PASS,
        /** Among the lines of JSON Lines. */
        LINES,
        END
    }

    private final ByteSource source;
    private final ReaderContext reading;
    private final JsonHeaderReader header;
    private JsonInput input;
    private State place = State.START;
    private @Nullable ObjectKeyReader keys;
    private @Nullable JsonInstanceReader instances;
    private @Nullable Instance inLastSection;

    /** In JSON Lines, how many instances are still to come before the header's line; negative once it is passed. */
    private long beforeHeader = -1;

    /** The number of the instance that the first pass is skipping, if that has been seen. */
    private @Nullable Long skipped;

    public JsonReader(ByteSource source, ReaderContext reading) throws IOException {
        this.source = source;
        this.reading = reading;
        this.input = new JsonInput(source, reading.limits());
        this.header = new JsonHeaderReader(input);
    }

    @Override
    public @Nullable Instance next() throws IOException {
        try {
            return advance();
        } catch (JsonProcessingException fault) {
            throw placed(input.malformed(fault));
        } catch (UnreadableInputException refusal) {
            throw placed(refusal);
        }
    }

    @Override
    public Header header() {
        return header.header();
    }

    @Override
    public void close() throws IOException {
        input.close();
    }

    private @Nullable Instance advance() throws IOException {
        JsonInstanceReader reader = instances != null ? instances : start();
        if (place == State.END) {
            return null;
        }
        if (beforeHeader-- == 0) {
            input.parser.nextToken();
            input.parser.skipChildren();
        }
        boolean more = place == State.LINES ? input.parser.nextToken() != null : input.nextMember();
        if (!more) {
            finish();
            return null;
        }
        Instance instance = read(reader);
        if (inLastSection == null || instance.section() > inLastSection.section()) {
            inLastSection = instance;
        }
        return instance;
    }

    private Instance read(JsonInstanceReader reader) throws IOException {
        try {
            return reader.read();
        } catch (UnreadableInputException refusal) {
            UnreadableInputException atFault = refusal.within(null, input.position());
            try {
                reader.seekId(place == State.LINES ? 1 : 3);
            } catch (JsonProcessingException later) {
                // The first fault is the one to report, if need be without its instance.
            }
            throw atFault;
        }
    }

    private JsonInstanceReader start() throws IOException {
        input.parser.nextToken();
        ObjectKeyReader top = new ObjectKeyReader(input, DOCUMENT, KEYS);
        long leading = 0;
        for (; isInstanceKey(top.peek()); top = new ObjectKeyReader(input, DOCUMENT, KEYS)) {
            skipFrom(top.peek());
            leading++;
            if (input.parser.nextToken() == null) {
                String message = "the document has no \"instances\", and no line with the \"header\" of JSON Lines";
                throw new UnreadableInputException("json.missing_key", message, Position.START);
            }
        }
        keys = top;
        boolean atInstances = readUpToInstances(top);
        if (leading > 0) {
            if (top.has(INSTANCES)) {
                String message = "found a whole document after lines of instances, but expected only their header";
                throw new UnreadableInputException("json.unexpected", message, top.start);
            }
            reopen();
            beforeHeader = leading;
            place = State.LINES;
        } else if (atInstances) {
            place = State.FIRST_PASS;
        } else if (top.has(INSTANCES)) {
            expectEnd();
            reopenAtInstances();
            place = State.SECOND_PASS;
        } else if (top.has("header") || top.has("format")) {
            place = State.LINES;
        } else {
            throw JsonInput.missingKey(INSTANCES, "the document", top.start);
        }
        JsonInstanceReader reader = new JsonInstanceReader(
                input, reading.schemas().choose(header.header(), header.dictionary(), header.dictionaryAt()));
        instances = reader;
        return reader;
    }

    private static boolean isInstanceKey(@Nullable String key) {
        return key != null && JsonInstanceReader.KEYS.contains(key);
    }

    /** Reads top-level keys. Returns true on reaching instances that can be read now, and false at the object's end. */
    private boolean readUpToInstances(ObjectKeyReader top) throws IOException {
        for (String key = top.next(); key != null; key = top.next()) {
            if (!key.equals(INSTANCES)) {
                header.read(key);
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

    /** Passes over an instance, with an eye on its number in case it is not JSON. */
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
                skipped = input.parser.getTextLength() < 19 ? input.parser.getLongValue() : null;
            }
            input.parser.skipChildren();
        }
        skipped = null;
    }

    private void reopen() throws IOException {
        input.close();
        input = new JsonInput(source, reading.limits());
    }

    private void reopenAtInstances() throws IOException {
        reopen();
        input.parser.nextToken();
        for (String key = input.nextKey(); key != null && !key.equals(INSTANCES); key = input.nextKey()) {
            input.parser.skipChildren();
        }
    }

    private void finish() throws IOException {
        if (place == State.FIRST_PASS && keys != null) {
            readUpToInstances(keys);
            expectEnd();
        }
        place = State.END;
        int sections = Math.max(1, header().sections().size());
        if (inLastSection != null && inLastSection.section() >= sections) {
            Position at = inLastSection.position();
            String message = "\"section\" is " + inLastSection.section() + ", but the document has "
                    + Messages.count(sections, "section") + ", counted from 0";
            throw new UnreadableInputException("json.unexpected", message, at).within(inLastSection.id(), at);
        }
    }

    private void expectEnd() throws IOException {
        if (input.parser.nextToken() != null) {
            throw input.unexpected("nothing after the document");
        }
    }

    private UnreadableInputException placed(UnreadableInputException refusal) {
        return refusal.within(instances == null ? skipped : instances.id(), input.position());
    }
}
