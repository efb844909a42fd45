package io.stepstream.internal.express;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One SCHEMA of a file.
 *
 * @param version the schema version identifier, as a rule an object identifier in braces
 * @param span the whole schema, with the remarks that stand before it
 */
public record SchemaSyntax(
        Identifier name, @Nullable String version, List<Import> imports, List<Declaration> declarations, Span span) {

    /** USE FROM or REFERENCE FROM (clause 11). Without items it takes all that the schema offers. */
    public record Import(boolean use, Identifier schema, List<Item> items) {}

    /** The local name differs from the name only after AS. */
    public record Item(String name, String localName) {}

    public SchemaSyntax withDeclarations(Collection<Declaration> others) {
        return new SchemaSyntax(name, version, imports, List.copyOf(others), span);
    }

    /** The remarks before the word SCHEMA, where a published schema says what it is. */
    public String preamble() {
        return span.source().text().substring(span.start(), name.span().start());
    }
}
