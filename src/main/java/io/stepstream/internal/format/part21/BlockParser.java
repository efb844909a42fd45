package io.stepstream.internal.format.part21;

import io.stepstream.internal.base.finding.FindingCollector;
import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.finding.UnreadableInputException;
import io.stepstream.internal.format.ReaderContext;
import io.stepstream.internal.store.instance.Instance;
import io.stepstream.internal.store.instance.InstanceType;
import io.stepstream.internal.store.instance.InstanceTypes;
import io.stepstream.internal.store.instance.PerTypeCache;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses blocks apart from their document, with the reader's own grammar. It gives up at anything that would be a
 * finding, so all findings come from the reader, in order.
 */
final class BlockParser {
    /**
     * A block's instances, with lines counted from its start and types of the parser's own.
     *
     * @param toDocumentType gives the document's type for each of those; only for the reader's thread
     */
    record ParsedBlock(List<Instance> instances, long lines, PerTypeCache<InstanceType> toDocumentType) {}

    private final FindingCollector findings = new FindingCollector(false);
    private final Part21Input input = new Part21Input(() -> InputBlock.NONE);
    private final Part21Lexer lexer;
    private final RecordParser records;
    private final InstanceTypes types;
    private final PerTypeCache<InstanceType> toDocumentType;

    BlockParser(ReaderContext documentContext, InstanceTypes documentTypes, boolean utf8Allowed) {
        ReaderContext context = new ReaderContext(
                findings, documentContext.limits(), documentContext.encoding(), documentContext.dictionaryChooser());
        lexer = new Part21Lexer(input, context);
        ParameterParser parameters = new ParameterParser(lexer, context);
        if (utf8Allowed) {
            parameters.strings.allowUtf8();
        }
        records = new RecordParser(lexer, parameters);
        types = new InstanceTypes(documentTypes.dictionary(), context.limits());
        toDocumentType = new PerTypeCache<>(blockType -> documentTypes.of(blockType.parts(), blockType.complex()));
    }

    /** Null where it gave up, after which it is of no further use. */
    @Nullable
    ParsedBlock parse(InputBlock block) throws IOException {
        input.reset(block);
        List<Instance> instances = new ArrayList<>(block.length / 64);
        try {
            while (lexer.peekToken() == '#' && isClean()) {
                Position start = input.position();
                instances.add(records.instance(types, records.number(start), 0, start));
            }
        } catch (UnreadableInputException refusal) {
            return null;
        }
        return isClean() && input.peek() == Part21Input.END
                ? new ParsedBlock(instances, input.line() - 1, toDocumentType)
                : null;
    }

    private boolean isClean() {
        return findings.errors() + findings.warnings() == 0;
    }
}
