package io.stepstream.internal.format.part21;

import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.HeaderEntity;
import io.stepstream.internal.store.instance.StandardHeaderEntity;
import io.stepstream.internal.store.instance.ValueSyntax;
import io.stepstream.model.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Parses all of an exchange structure but its instances, and gathers it into a {@link Header}. */
final class SectionParser {
    private final Part21Lexer tokens;
    private final ParameterParser parameters;
    private final OuterTextParser frame;
    private final List<HeaderEntity> entities = new ArrayList<>();
    private final List<Header.Section> dataSections = new ArrayList<>();
    private final List<Header.Anchor> anchors = new ArrayList<>();
    private final List<Header.ExternalReference> references = new ArrayList<>();
    private List<String> signatures = List.of();

    /** How much of the input lies in what is gathered here, which is on the heap. */
    private long gathered;

    private long gatheredUpTo;

    SectionParser(Part21Lexer tokens, ParameterParser parameters) {
        this.tokens = tokens;
        this.parameters = parameters;
        this.frame = new OuterTextParser(tokens);
    }

    Header header() {
        return new Header(entities, dataSections, anchors, references, signatures);
    }

    /** The index of the DATA section that was opened last. */
    int dataSection() {
        return dataSections.size() - 1;
    }

    /** Reads from the start of the file to the first DATA section. Returns false if the file has none. */
    boolean readStart() throws IOException {
        frame.readStart();
        return openDataSection();
    }

    /** Reads on to the next DATA section's first instance. Returns false if the file ends first. */
    boolean openDataSection() throws IOException {
        gatheredUpTo = tokens.input.offset();
        while (true) {
            tokens.nextStatement();
            Position start = tokens.input.position();
            String word = tokens.sectionWord();
            String name = ValueSyntax.upperCase(word);
            if (name.equals(OuterTextParser.END)) {
                signatures = frame.readEnd();
                return false;
            }
            if (word.isEmpty() && !dataSections.isEmpty() && tokens.input.peek() == Part21Input.END) {
                String message = "the file ends before " + OuterTextParser.END
                        + "; it has been cut short, or lacks just that line";
                throw tokens.refusal("syntax.truncated", message, start);
            }
            String expected =
                    entities.isEmpty() && dataSections.isEmpty() ? "HEADER;" : "DATA; or " + OuterTextParser.END + ";";
            if (word.isEmpty() || tokens.input.peek() == Part21Input.END) {
                throw tokens.unexpected(expected);
            }
            boolean late = !dataSections.isEmpty() && name.equals("HEADER");
            if (late || !List.of("HEADER", "ANCHOR", "REFERENCE", "DATA").contains(name)) {
                throw tokens.unexpected(word, expected, start);
            }
            tokens.lowerCase(word, start);
            if (name.equals("DATA")) {
                dataSections.add(new Header.Section(tokens.next() == '(' ? parameters.listOfValues() : List.of()));
                tokens.endStatement(name);
                account();
                return true;
            }
            tokens.endStatement(name);
            switch (name) {
                case "HEADER" -> readHeader();
                case "ANCHOR" -> readAnchors();
                default -> readReferences();
            }
        }
    }

    /** Passes "ENDSEC;", where nothing else of what was expected is next. */
    void closeSection(String expected) throws IOException {
        Position start = tokens.input.position();
        String word = tokens.word();
        if (word.isEmpty() || tokens.input.peek() == Part21Input.END) {
            throw tokens.unexpected(expected + " or ENDSEC;");
        }
        if (!word.equalsIgnoreCase("ENDSEC")) {
            throw tokens.unexpected(word, expected + " or ENDSEC;", start);
        }
        tokens.lowerCase(word, start);
        tokens.endStatement("ENDSEC");
    }

    /** { keyword "(" parameters ")" ";" } "ENDSEC;" */
    private void readHeader() throws IOException {
        while (true) {
            tokens.nextStatement();
            Position start = tokens.input.position();
            String name = tokens.keyword("a header entity or ENDSEC;").name;
            if (name.equals("endsec")) {
                tokens.endStatement("ENDSEC");
                noteOrder();
                return;
            }
            if (name.equals("data")) {
                throw tokens.unexpected("DATA", "ENDSEC; to end the header", start);
            }
            List<Value> values = parameters.listOfValues();
            tokens.endStatement("the header entity");
            entities.add(new HeaderEntity(name, values, start));
            account();
            boolean described = name.equals(StandardHeaderEntity.FILE_DESCRIPTION.type()) && values.size() == 2;
            if (described
                    && values.get(1) instanceof Value.Text level
                    && level.value().startsWith("4")) {
                parameters.strings.allowUtf8();
            }
        }
    }

    private void noteOrder() {
        Header header = new Header(entities);
        int place = 0;
        for (StandardHeaderEntity standard : StandardHeaderEntity.values()) {
            HeaderEntity entity = header.first(standard);
            if (entity != null && !entities.get(place++).type().equals(entity.type())) {
                String message =
                        "the header should start with FILE_DESCRIPTION, FILE_NAME and FILE_SCHEMA in that order";
                tokens.liberty("header.order", message, entity.position());
                return;
            }
        }
    }

    /** { "&lt;" name "&gt;" "=" item { "{" tag ":" item "}" } ";" } "ENDSEC;" */
    private void readAnchors() throws IOException {
        while (tokens.nextStatement() == '<') {
            String name = tokens.enclosed('>', "anchor's name");
            tokens.expect('=', "after the anchor's name");
            Value value = parameters.value();
            List<Header.Tag> tags = new ArrayList<>();
            while (tokens.take('{')) {
                tags.add(tag());
                account();
            }
            tokens.endStatement("the anchor");
            anchors.add(new Header.Anchor(name, value, tags));
            account();
        }
        closeSection("an anchor");
    }

    private Header.Tag tag() throws IOException {
        tokens.next();
        Position start = tokens.input.position();
        String name = tokens.word();
        if (!ValueSyntax.isItem(ValueSyntax.lowerCase(name))) {
            throw tokens.unexpected(name, "a tag's name", start);
        }
        tokens.expect(':', "after the tag's name");
        Value value = parameters.value();
        tokens.expect('}', "after the tag's value");
        return new Header.Tag(name, value);
    }

    /** { ( "#" | "@" ) number "=" "&lt;" uri "&gt;" ";" } "ENDSEC;" */
    private void readReferences() throws IOException {
        for (int next = tokens.nextStatement(); next == '#' || next == '@'; next = tokens.nextStatement()) {
            Position start = tokens.input.position();
            String name = tokens.word();
            if (!ValueSyntax.isOccurrenceName(name)) {
                throw tokens.unexpected(name, "a name such as #12 or @12", start);
            }
            tokens.expect('=', "after " + name);
            if (tokens.next() != '<') {
                throw tokens.unexpected("a URI between '<' and '>'");
            }
            references.add(new Header.ExternalReference(name, tokens.enclosed('>', "URI")));
            tokens.endStatement("the reference");
            account();
        }
        closeSection("a reference");
    }

    private void account() {
        gathered += tokens.input.offset() - gatheredUpTo;
        gatheredUpTo = tokens.input.offset();
        if (gathered > tokens.limits().get(Limit.HEADER)) {
            throw tokens.limits().passed(Limit.HEADER);
        }
    }
}
