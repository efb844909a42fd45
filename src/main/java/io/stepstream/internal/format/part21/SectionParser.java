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

/** Parses everything in a Part 21 file except its instances, and collects it into a {@link Header}. */
final class SectionParser {
    private final Part21Lexer lexer;
    private final ParameterParser parameters;
    private final OuterTextParser outerText;
    private final List<HeaderEntity> entities = new ArrayList<>();
    private final List<Header.Section> dataSections = new ArrayList<>();
    private final List<Header.Anchor> anchors = new ArrayList<>();
    private final List<Header.ExternalReference> references = new ArrayList<>();
    private List<String> signatures = List.of();

    /** The number of input bytes collected so far. It is limited because the header stays on the heap. */
    private long headerBytes;

    private long countedUpTo;

    SectionParser(Part21Lexer lexer, ParameterParser parameters) {
        this.lexer = lexer;
        this.parameters = parameters;
        this.outerText = new OuterTextParser(lexer);
    }

    Header header() {
        return new Header(entities, dataSections, anchors, references, signatures);
    }

    /** Returns the index of the DATA section that was opened last. */
    int dataSection() {
        return dataSections.size() - 1;
    }

    /** Reads from the start of the file to the first DATA section. Returns false if the file has none. */
    boolean readStart() throws IOException {
        outerText.readStart();
        return openDataSection();
    }

    /** Reads on to the next DATA section's first instance. Returns false if the file ends first. */
    boolean openDataSection() throws IOException {
        countedUpTo = lexer.input.offset();
        while (true) {
            lexer.peekStatement();
            Position start = lexer.input.position();
            String word = lexer.sectionWord();
            String name = ValueSyntax.upperCase(word);
            if (name.equals(OuterTextParser.END)) {
                signatures = outerText.readEnd();
                return false;
            }
            if (word.isEmpty() && !dataSections.isEmpty() && lexer.input.peek() == Part21Input.END) {
                String message = "the file ends before " + OuterTextParser.END
                        + "; it has been cut short, or lacks just that line";
                throw lexer.refusal("syntax.truncated", message, start);
            }
            String expected =
                    entities.isEmpty() && dataSections.isEmpty() ? "HEADER;" : "DATA; or " + OuterTextParser.END + ";";
            if (word.isEmpty() || lexer.input.peek() == Part21Input.END) {
                throw lexer.unexpected(expected);
            }
            boolean lateHeader = !dataSections.isEmpty() && name.equals("HEADER");
            if (lateHeader || !List.of("HEADER", "ANCHOR", "REFERENCE", "DATA").contains(name)) {
                throw lexer.unexpected(word, expected, start);
            }
            lexer.normalizeCase(word, start);
            if (name.equals("DATA")) {
                dataSections.add(new Header.Section(lexer.peekToken() == '(' ? parameters.listOfValues() : List.of()));
                lexer.endStatement(name);
                countHeaderBytes();
                return true;
            }
            lexer.endStatement(name);
            switch (name) {
                case "HEADER" -> readHeader();
                case "ANCHOR" -> readAnchors();
                default -> readReferences();
            }
        }
    }

    /** Consumes "ENDSEC;". If something else is next, the refusal names {@code expected} as the alternative. */
    void closeSection(String expected) throws IOException {
        Position start = lexer.input.position();
        String word = lexer.word();
        if (word.isEmpty() || lexer.input.peek() == Part21Input.END) {
            throw lexer.unexpected(expected + " or ENDSEC;");
        }
        if (!word.equalsIgnoreCase("ENDSEC")) {
            throw lexer.unexpected(word, expected + " or ENDSEC;", start);
        }
        lexer.normalizeCase(word, start);
        lexer.endStatement("ENDSEC");
    }

    /** { keyword "(" parameters ")" ";" } "ENDSEC;" */
    private void readHeader() throws IOException {
        while (true) {
            lexer.peekStatement();
            Position start = lexer.input.position();
            String name = lexer.keyword("a header entity or ENDSEC;").name;
            if (name.equals("endsec")) {
                lexer.endStatement("ENDSEC");
                checkHeaderOrder();
                return;
            }
            if (name.equals("data")) {
                throw lexer.unexpected("DATA", "ENDSEC; to end the header", start);
            }
            List<Value> values = parameters.listOfValues();
            lexer.endStatement("the header entity");
            entities.add(new HeaderEntity(name, values, start));
            countHeaderBytes();
            boolean isDescription = name.equals(StandardHeaderEntity.FILE_DESCRIPTION.type()) && values.size() == 2;
            if (isDescription
                    && values.get(1) instanceof Value.Text level
                    && level.value().startsWith("4")) {
                parameters.strings.allowUtf8();
            }
        }
    }

    private void checkHeaderOrder() {
        Header header = new Header(entities);
        int index = 0;
        for (StandardHeaderEntity standard : StandardHeaderEntity.values()) {
            HeaderEntity entity = header.first(standard);
            if (entity != null && !entities.get(index++).type().equals(entity.type())) {
                String message =
                        "the header should start with FILE_DESCRIPTION, FILE_NAME and FILE_SCHEMA in that order";
                lexer.reportDeviation("header.order", message, entity.position());
                return;
            }
        }
    }

    /** { "&lt;" name "&gt;" "=" item { "{" tag ":" item "}" } ";" } "ENDSEC;" */
    private void readAnchors() throws IOException {
        while (lexer.peekStatement() == '<') {
            String name = lexer.enclosed('>', "anchor's name");
            lexer.expect('=', "after the anchor's name");
            Value value = parameters.value();
            List<Header.Tag> tags = new ArrayList<>();
            while (lexer.take('{')) {
                tags.add(tag());
                countHeaderBytes();
            }
            lexer.endStatement("the anchor");
            anchors.add(new Header.Anchor(name, value, tags));
            countHeaderBytes();
        }
        closeSection("an anchor");
    }

    private Header.Tag tag() throws IOException {
        lexer.peekToken();
        Position start = lexer.input.position();
        String name = lexer.word();
        if (!ValueSyntax.isItem(ValueSyntax.lowerCase(name))) {
            throw lexer.unexpected(name, "a tag's name", start);
        }
        lexer.expect(':', "after the tag's name");
        Value value = parameters.value();
        lexer.expect('}', "after the tag's value");
        return new Header.Tag(name, value);
    }

    /** { ( "#" | "@" ) number "=" "&lt;" uri "&gt;" ";" } "ENDSEC;" */
    private void readReferences() throws IOException {
        for (int next = lexer.peekStatement(); next == '#' || next == '@'; next = lexer.peekStatement()) {
            Position start = lexer.input.position();
            String name = lexer.word();
            if (!ValueSyntax.isOccurrenceName(name)) {
                throw lexer.unexpected(name, "a name such as #12 or @12", start);
            }
            lexer.expect('=', "after " + name);
            if (lexer.peekToken() != '<') {
                throw lexer.unexpected("a URI between '<' and '>'");
            }
            references.add(new Header.ExternalReference(name, lexer.enclosed('>', "URI")));
            lexer.endStatement("the reference");
            countHeaderBytes();
        }
        closeSection("a reference");
    }

    private void countHeaderBytes() {
        headerBytes += lexer.input.offset() - countedUpTo;
        countedUpTo = lexer.input.offset();
        if (headerBytes > lexer.limits().get(Limit.HEADER)) {
            throw lexer.limits().exceeded(Limit.HEADER);
        }
    }
}
