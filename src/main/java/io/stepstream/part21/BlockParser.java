package io.stepstream.part21;

import io.stepstream.diagnostic.Findings;
import io.stepstream.diagnostic.Position;
import io.stepstream.diagnostic.Refusal;
import io.stepstream.model.Instance;
import io.stepstream.model.InstanceType;
import io.stepstream.model.InstanceTypes;
import io.stepstream.model.Reading;
import io.stepstream.model.TypeTable;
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
     * @param inDocument gives the document's type for each of those; only for the reader's thread
     */
    record Parsed(List<Instance> instances, long lines, TypeTable<InstanceType> inDocument) {}

    private final Findings findings = new Findings(false);
    private final Input input = new Input(() -> Block.NONE);
    private final Tokens tokens;
    private final Records records;
    private final InstanceTypes types;
    private final TypeTable<InstanceType> inDocument;

    BlockParser(Reading ofDocument, InstanceTypes documentTypes, boolean utf8Allowed) {
        Reading reading = new Reading(findings, ofDocument.limits(), ofDocument.encoding(), ofDocument.schemas());
        tokens = new Tokens(input, reading);
        Parameters parameters = new Parameters(tokens, reading);
        if (utf8Allowed) {
            parameters.strings.allowUtf8();
        }
        records = new Records(tokens, parameters);
        types = new InstanceTypes(documentTypes.dictionary(), reading.limits());
        inDocument = new TypeTable<>(own -> documentTypes.of(own.parts(), own.complex()));
    }

    /** Null where it gave up, after which it is of no further use. */
    @Nullable
    Parsed parse(Block block) throws IOException {
        input.startOver(block);
        List<Instance> instances = new ArrayList<>(block.length / 64);
        try {
            while (tokens.next() == '#' && isClean()) {
                Position start = input.position();
                instances.add(records.instance(types, records.number(start), 0, start));
            }
        } catch (Refusal refusal) {
            return null;
        }
        return isClean() && input.peek() == Input.END ? new Parsed(instances, input.line() - 1, inDocument) : null;
    }

    private boolean isClean() {
        return findings.errors() + findings.warnings() == 0;
    }
}
