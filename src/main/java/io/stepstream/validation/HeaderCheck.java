package io.stepstream.validation;

import io.stepstream.diagnostic.Finding.Kind;
import io.stepstream.diagnostic.Findings;
import io.stepstream.diagnostic.Position;
import io.stepstream.diagnostic.Severity;
import io.stepstream.diagnostic.Wording;
import io.stepstream.model.Header;
import io.stepstream.model.HeaderEntity;
import io.stepstream.model.Spelling;
import io.stepstream.model.StandardEntity;
import io.stepstream.model.Value;
import io.stepstream.model.ValueCursor;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks what a document has besides its instances, whatever its format. No fault in it refuses a document. */
public final class HeaderCheck {
    private HeaderCheck() {}

    /** The liberties: what is missing or repeated, and signatures, which no conversion leaves true. */
    public static void syntax(Header header, Findings findings) {
        for (StandardEntity standard : StandardEntity.values()) {
            if (header.first(standard) == null) {
                String message = "the header has no " + standard.name() + "; Part 21 output gets a blank one";
                findings.liberty("header.missing", message, null, Position.START);
            }
        }
        Set<String> seen = new HashSet<>();
        for (HeaderEntity entity : header.entities()) {
            if (!seen.add(entity.type()) && StandardEntity.named(entity.type()) != null) {
                String message = "the header has a second " + Spelling.upperCase(entity.type()) + "; the first counts";
                findings.liberty("header.repeated", message, null, entity.position());
            }
        }
        if (!header.signatures().isEmpty()) {
            String message =
                    "the signature is kept as data and is not checked; after a conversion it no longer verifies";
            findings.liberty("signature.stale", message, null, Position.NONE);
        }
    }

    /** The attributes of the three mandatory entities. */
    public static void structure(Header header, Findings findings) {
        for (StandardEntity standard : StandardEntity.values()) {
            HeaderEntity entity = header.first(standard);
            if (entity != null) {
                attributes(standard, entity, findings);
            }
        }
    }

    private static void attributes(StandardEntity standard, HeaderEntity entity, Findings findings) {
        List<Value> values = entity.parameters();
        List<String> attributes = standard.attributes();
        if (values.size() != attributes.size()) {
            String message = standard.name() + " has " + Wording.count(values.size(), "value") + ", but needs "
                    + attributes.size() + ": " + String.join(", ", attributes);
            findings.add(Severity.ERROR, Kind.STRUCTURE, "header.attribute", message, null, entity.position());
            return;
        }
        for (int i = 0; i < values.size(); i++) {
            String attribute = attributes.get(i);
            boolean fits = StandardEntity.fits(attribute, values.get(i));
            if (!fits || values.get(i) instanceof Value.Unset) {
                String message = standard.name() + ": " + attribute + " is "
                        + Shown.value(ValueCursor.over(List.of(values.get(i)))) + ", but expected "
                        + (StandardEntity.isList(attribute) ? "a list of strings" : "a string");
                String code = fits ? "header.unset" : "header.attribute";
                findings.add(Severity.ERROR, Kind.STRUCTURE, code, message, null, entity.position());
            }
        }
    }
}
