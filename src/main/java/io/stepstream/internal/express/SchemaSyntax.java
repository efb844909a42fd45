package io.stepstream.internal.express;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One SCHEMA of a file.
 *
 * @param version the schema version identifier, usually an object identifier in braces
 * @param span the entire schema, including the remarks (EXPRESS comments) before it
 */
public record SchemaSyntax(
        Identifier name, @Nullable String version, List<Import> imports, List<Declaration> declarations, Span span) {

    /**
     * USE FROM if {@code use} is set, and otherwise REFERENCE FROM (clause 11). Without items, it imports everything
     * that the schema exports.
     */
    public record Import(boolean use, Identifier schema, List<Item> items) {}

    /** An imported name. The local name differs from it only if the import has AS. */
    public record Item(String name, String localName) {}

    public SchemaSyntax withDeclarations(Collection<Declaration> others) {
        return new SchemaSyntax(name, version, imports, List.copyOf(others), span);
    }

    /** Returns the remarks before the word SCHEMA, in which a published schema identifies itself. */
    public String preamble() {
        return span.source().text().substring(span.start(), name.span().start());
    }
}
