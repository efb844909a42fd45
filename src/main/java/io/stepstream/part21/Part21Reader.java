package io.stepstream.part21;

import io.stepstream.diagnostic.Limit;
import io.stepstream.diagnostic.Position;
import io.stepstream.diagnostic.Refusal;
import io.stepstream.model.DocumentReader;
import io.stepstream.model.Header;
import io.stepstream.model.Instance;
import io.stepstream.model.InstanceType;
import io.stepstream.model.InstanceTypes;
import io.stepstream.model.Reading;
import io.stepstream.model.Source;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a Part 21 exchange structure. */
public final class Part21Reader implements DocumentReader {
    private static final int BUFFER_SIZE = 1 << 16;
    private static final String INSTANCE = "an instance such as #12=";

    /** An instance whose number has been read, and whose record follows its scope. */
    private record Owner(long id, Position start) {}

    private final Reading reading;
    private final Input input;
    private final Tokens tokens;
    private final Parameters parameters;
    private final Sections sections;
    private final Deque<Owner> scopes = new ArrayDeque<>();
    private @Nullable InstanceTypes types;
    private boolean inData;

    public Part21Reader(Source source, Reading reading) throws IOException {
        this(source, reading, BUFFER_SIZE);
    }

    /** With a buffer of one byte no fast path applies, which lets a test hold them equal to the plain ones. */
    Part21Reader(Source source, Reading reading, int bufferSize) throws IOException {
        this.reading = reading;
        this.input = new Input(source.open(), bufferSize);
        this.tokens = new Tokens(input, reading);
        this.parameters = new Parameters(tokens, reading);
        this.sections = new Sections(tokens, parameters);
    }

    @Override
    public @Nullable Instance next() throws IOException {
        try {
            InstanceTypes known = types;
            if (known == null) {
                inData = sections.readStart();
                known = reading.schemas().choose(sections.header(), null, Position.NONE);
                types = known;
            }
            while (inData) {
                Instance instance = statement(known);
                if (instance != null) {
                    return instance;
                }
            }
            parameters.strings.finish();
            return null;
        } catch (Refusal refusal) {
            throw refusal.within(tokens.instance(), input.position());
        }
    }

    @Override
    public Header header() {
        return sections.header();
    }

    @Override
    public void close() throws IOException {
        input.close();
    }

    /** Reads one statement of a DATA section, and returns the instance if it completes one. */
    private @Nullable Instance statement(InstanceTypes known) throws IOException {
        if (tokens.nextStatement() == '#') {
            Position start = input.position();
            long id = tokens.instanceName();
            tokens.enter(id, start);
            tokens.expect('=', "after the instance's number");
            if (tokens.next() != '&') {
                return instance(known, id, start);
            }
            openScope(new Owner(id, start));
        } else if (!scopes.isEmpty()) {
            Owner owner = closeScope();
            return instance(known, owner.id(), owner.start());
        } else {
            sections.closeSection(INSTANCE);
            inData = sections.openDataSection();
        }
        return null;
    }

    /** ( record | "(" record { record } ")" ) ";" */
    private Instance instance(InstanceTypes known, long id, Position start) throws IOException {
        parameters.values.clear();
        InstanceType type;
        if (tokens.take('(')) {
            type = known.of(records(), true);
            if (type.inOrder() != null) {
                tokens.liberty("instance.record_order", "the records should be in alphabetical order", start);
            }
        } else {
            Keyword name = tokens.keyword("an entity's name");
            type = name.type(known, parameters.list());
        }
        tokens.endStatement("the instance");
        tokens.leave();
        return new Instance(id, type, parameters.values, sections.dataSection(), start);
    }

    private List<InstanceType.Part> records() throws IOException {
        List<InstanceType.Part> parts = new ArrayList<>();
        do {
            if (parts.size() > reading.limits().get(Limit.TYPES)) {
                throw reading.limits().passed(Limit.TYPES);
            }
            if (!parts.isEmpty() && tokens.next() == ',') {
                tokens.liberty("syntax.record_comma", "records should have no comma between them", input.position());
                input.advance();
            }
            String name = tokens.keyword(parts.isEmpty() ? "an entity's name" : "an entity's name or ')'").name;
            parts.add(new InstanceType.Part(name, parameters.list()));
        } while (!tokens.take(')'));
        return parts;
    }

    /** Editions 1 and 2 let an instance own others. Numbers are unique in the whole file all the same. */
    private void openScope(Owner owner) throws IOException {
        Position start = input.position();
        input.advance();
        if (!tokens.word().equalsIgnoreCase("SCOPE")) {
            throw tokens.unexpected("&", "an entity's name or &SCOPE", start);
        }
        if (scopes.size() >= reading.limits().get(Limit.NESTING)) {
            throw reading.limits().passed(Limit.NESTING);
        }
        tokens.liberty("syntax.scope", "the instances in &SCOPE are kept, but not that this one owns them", start);
        scopes.push(owner);
        tokens.leave();
    }

    /** "ENDSCOPE" [ "/" instance { "," instance } "/" ] */
    private Owner closeScope() throws IOException {
        for (char letter : "ENDSCOPE".toCharArray()) {
            if (!input.take(letter) && !input.take(Character.toLowerCase(letter))) {
                throw tokens.unexpected(INSTANCE + " or ENDSCOPE");
            }
        }
        tokens.skipExportList();
        Owner owner = scopes.pop();
        tokens.enter(owner.id(), owner.start());
        return owner;
    }
}
