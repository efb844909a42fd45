package io.stepstream.internal.format.part21;

import io.stepstream.internal.base.concurrent.Parallelism;
import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.finding.UnreadableInputException;
import io.stepstream.internal.base.io.ByteSource;
import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.format.DocumentReader;
import io.stepstream.internal.format.ReaderContext;
import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.Instance;
import io.stepstream.internal.store.instance.InstanceTypes;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a Part 21 exchange structure. */
public final class Part21Reader implements DocumentReader {
    private static final String INSTANCE = "an instance such as #12=";

    /** An instance whose number has been read, and whose record follows its scope. */
    private record ScopeOwner(long id, Position start) {}

    private final ReaderContext reading;
    private final ParallelParser blocks;
    private final Part21Input input;
    private final Part21Lexer tokens;
    private final ParameterParser parameters;
    private final RecordParser records;
    private final SectionParser sections;
    private final Deque<ScopeOwner> scopes = new ArrayDeque<>();
    private @Nullable InstanceTypes types;
    private Iterator<Instance> adopted = Collections.emptyIterator();
    private boolean inData;

    public Part21Reader(ByteSource source, ReaderContext reading, Parallelism division) throws IOException {
        this.reading = reading;
        this.blocks = new ParallelParser(source.open(), division);
        this.input = new Part21Input(blocks);
        this.tokens = new Part21Lexer(input, reading);
        this.parameters = new ParameterParser(tokens, reading);
        this.records = new RecordParser(tokens, parameters);
        this.sections = new SectionParser(tokens, parameters);
    }

    @Override
    public @Nullable Instance next() throws IOException {
        return adopted.hasNext() ? adopted.next() : read();
    }

    private @Nullable Instance read() throws IOException {
        try {
            InstanceTypes known = types != null ? types : start();
            while (inData) {
                Instance instance = !adoptBlock() ? statement(known) : adopted.hasNext() ? adopted.next() : null;
                if (instance != null) {
                    return instance;
                }
            }
            parameters.strings.finish();
            return null;
        } catch (UnreadableInputException refusal) {
            throw refusal.within(tokens.instance(), input.position());
        }
    }

    @Override
    public Header header() {
        return sections.header();
    }

    @Override
    public void close() throws IOException {
        blocks.close();
    }

    private InstanceTypes start() throws IOException {
        inData = sections.readStart();
        InstanceTypes chosen = reading.schemas().choose(sections.header(), null, Position.NONE);
        types = chosen;
        boolean utf8 = parameters.strings.allowsUtf8();
        blocks.parseAhead(() -> new BlockParser(reading, chosen, utf8));
        return chosen;
    }

    /** Reads one statement of a DATA section, and returns the instance if it completes one. */
    private @Nullable Instance statement(InstanceTypes known) throws IOException {
        if (tokens.nextStatement() == '#') {
            Position start = input.position();
            long id = records.number(start);
            if (tokens.next() != '&') {
                return records.instance(known, id, sections.dataSection(), start);
            }
            openScope(new ScopeOwner(id, start));
        } else if (!scopes.isEmpty()) {
            ScopeOwner owner = closeScope();
            return records.instance(known, owner.id(), sections.dataSection(), owner.start());
        } else {
            sections.closeSection(INSTANCE);
            inData = sections.openDataSection();
        }
        return null;
    }

    /** Between two instances at the end of a block, takes over the next block's instances if they have been parsed. */
    private boolean adoptBlock() throws IOException {
        BlockParser.ParsedBlock parsed = scopes.isEmpty() && input.passToBlockEnd() ? blocks.parsed() : null;
        if (parsed == null) {
            return false;
        }
        List<Instance> instances = parsed.instances();
        try {
            for (int i = 0; i < instances.size(); i++) {
                Instance apart = instances.get(i);
                instances.set(
                        i,
                        apart.placed(parsed.inDocument().get(apart.type()), sections.dataSection(), input.line() - 1));
            }
        } catch (UnreadableInputException tooManyTypes) {
            // Reading the block here meets the same limit, and says where.
            return false;
        }
        input.passOver(blocks.next(), parsed.lines());
        adopted = instances.iterator();
        return true;
    }

    /** Editions 1 and 2 let an instance own others. Numbers are unique in the whole file all the same. */
    private void openScope(ScopeOwner owner) throws IOException {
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
    private ScopeOwner closeScope() throws IOException {
        for (char letter : "ENDSCOPE".toCharArray()) {
            if (!input.take(letter) && !input.take(Character.toLowerCase(letter))) {
                throw tokens.unexpected(INSTANCE + " or ENDSCOPE");
            }
        }
        tokens.skipExportList();
        ScopeOwner owner = scopes.pop();
        tokens.enter(owner.id(), owner.start());
        return owner;
    }
}
