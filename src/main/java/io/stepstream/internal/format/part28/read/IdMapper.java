package io.stepstream.internal.format.part28.read;

import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Severity;
import io.stepstream.internal.base.finding.FindingCollector;
import io.stepstream.internal.base.io.ByteSource;
import io.stepstream.internal.base.text.Messages;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * Maps a document's XML ids to distinct instance numbers.
 *
 * <p>{@code i12} becomes 12. So does {@code id12}, if all ids have that prefix. Other ids, and instances without an id,
 * get the numbers after the highest such number, in order of first appearance. That needs a {@link Prescan} of the
 * document, which is avoided as long as all ids have the form {@code i12}.
 */
final class IdMapper implements Closeable {
    static final String PREFIX = "i";

    private final ByteSource source;
    private final FindingCollector findings;
    private final Path temporaryFolder;
    private @Nullable Prescan prescan;
    private @Nullable NamedIdTable namedIds;
    private int assignedCount;

    IdMapper(ByteSource source, FindingCollector findings, Path temporaryFolder) {
        this.source = source;
        this.findings = findings;
        this.temporaryFolder = temporaryFolder;
    }

    /** Returns the number after the prefix, or -1 if there is none, it has leading zeros, or it is 2^63 or more. */
    static long parseNumberAfter(String prefix, String id) {
        int first = prefix.length();
        if (id.length() <= first || !id.startsWith(prefix) || (id.charAt(first) == '0' && id.length() > first + 1)) {
            return -1;
        }
        long number = 0;
        for (int i = first; i < id.length(); i++) {
            int digit = id.charAt(i) - '0';
            if (digit < 0 || digit > 9 || number > (Long.MAX_VALUE - digit) / 10) {
                return -1;
            }
            number = number * 10 + digit;
        }
        return number;
    }

    /** Returns the instance number for an id or ref of the current element, or a new number for null. */
    long numberOf(@Nullable String idOrRef, XmlInput in) throws XMLStreamException {
        String id = idOrRef == null ? null : idOrRef.trim();
        long number = id == null ? -1 : parseNumberAfter(PREFIX, id);
        if (number >= 0) {
            return number;
        } else if (id != null && id.isEmpty()) {
            throw in.invalidValue(id, "an id");
        }
        Prescan scan = prescan(in);
        number = id == null ? -1 : parseNumberAfter(scan.prefix(), id);
        if (number >= 0) {
            return number;
        }
        int ordinal = id == null ? assignedCount + 1 : ordinalOf(id);
        number = scan.maxNumber() + ordinal;
        if (number < 0 || ordinal < 0) {
            throw in.refusal("xml.id", "no instance number below 2^63 is left for " + in.tag());
        }
        if (ordinal > assignedCount && assignedCount++ == 0) {
            String message = "instances whose ids are missing or no numbers are numbered in the order of their first"
                    + " mention: " + (id == null ? in.tag() : Messages.quote(id)) + " is #" + number;
            findings.add(Severity.INFO, Finding.Kind.SYNTAX, "xml.numbered", message, null, in.position());
        }
        return number;
    }

    /** Returns the prescan of the document, and runs it on first use. */
    Prescan prescan(XmlInput in) throws XMLStreamException {
        if (prescan == null) {
            prescan = new Prescan(source, in.limits(), this);
        }
        return prescan;
    }

    private int ordinalOf(String id) throws XMLStreamException {
        try {
            if (namedIds == null) {
                namedIds = new NamedIdTable(temporaryFolder);
            }
            return namedIds.ordinalOf(id, assignedCount + 1);
        } catch (IOException e) {
            throw new XMLStreamException(e);
        }
    }

    @Override
    public void close() throws IOException {
        if (namedIds != null) {
            namedIds.close();
        }
    }
}
