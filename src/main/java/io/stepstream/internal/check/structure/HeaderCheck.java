package io.stepstream.internal.check.structure;

import io.stepstream.diagnostic.Finding.Kind;
import io.stepstream.diagnostic.Severity;
import io.stepstream.internal.base.finding.FindingCollector;
import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.HeaderEntity;
import io.stepstream.internal.store.instance.StandardHeaderEntity;
import io.stepstream.internal.store.instance.ValueCursor;
import io.stepstream.internal.store.instance.ValueSyntax;
import io.stepstream.model.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks a document's header and signatures, in any format. No finding here makes a document unreadable. */
public final class HeaderCheck {
    private HeaderCheck() {}

    /**
     * Reports tolerated deviations: missing or repeated header entities, and signatures, which any conversion
     * invalidates.
     */
    public static void checkSyntax(Header header, FindingCollector findings) {
        for (StandardHeaderEntity standard : StandardHeaderEntity.values()) {
            if (header.first(standard) == null) {
                String message = "the header has no " + standard.name() + "; Part 21 output gets a blank one";
                findings.addDeviation("header.missing", message, null, Position.START);
            }
        }
        Set<String> seen = new HashSet<>();
        for (HeaderEntity entity : header.entities()) {
            if (!seen.add(entity.type()) && StandardHeaderEntity.forName(entity.type()) != null) {
                String message =
                        "the header has a second " + ValueSyntax.upperCase(entity.type()) + "; the first counts";
                findings.addDeviation("header.repeated", message, null, entity.position());
            }
        }
        if (!header.signatures().isEmpty()) {
            String message =
                    "the signature is kept as data and is not checked; after a conversion it no longer verifies";
            findings.addDeviation("signature.stale", message, null, Position.NONE);
        }
    }

    /** Checks the attributes of the three mandatory header entities. */
    static void checkStructure(Header header, FindingCollector findings) {
        for (StandardHeaderEntity standard : StandardHeaderEntity.values()) {
            HeaderEntity entity = header.first(standard);
            if (entity != null) {
                checkAttributes(standard, entity, findings);
            }
        }
    }

    private static void checkAttributes(StandardHeaderEntity standard, HeaderEntity entity, FindingCollector findings) {
        List<Value> values = entity.parameters();
        List<String> attributes = standard.attributes();
        if (values.size() != attributes.size()) {
            String message = standard.name() + " has " + Messages.count(values.size(), "value") + ", but needs "
                    + attributes.size() + ": " + String.join(", ", attributes);
            findings.add(Severity.ERROR, Kind.STRUCTURE, "header.attribute", message, null, entity.position());
            return;
        }
        for (int i = 0; i < values.size(); i++) {
            String attribute = attributes.get(i);
            boolean valid = StandardHeaderEntity.accepts(attribute, values.get(i));
            if (!valid || values.get(i) instanceof Value.Unset) {
                String message = standard.name() + ": " + attribute + " is "
                        + ValueDescriptions.describeValue(ValueCursor.over(List.of(values.get(i)))) + ", but expected "
                        + (StandardHeaderEntity.isList(attribute) ? "a list of strings" : "a string");
                String code = valid ? "header.unset" : "header.attribute";
                findings.add(Severity.ERROR, Kind.STRUCTURE, code, message, null, entity.position());
            }
        }
    }
}
