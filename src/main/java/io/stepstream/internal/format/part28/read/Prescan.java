package io.stepstream.internal.format.part28.read;

import io.stepstream.internal.base.finding.UnreadableInputException;
import io.stepstream.internal.base.io.ByteSource;
import io.stepstream.internal.base.limit.Limits;
import io.stepstream.internal.format.part28.binding.XmlNames;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.StringTokenizer;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * A separate pass over a document that finds what the reader must know in advance: the prefix and highest number of its
 * ids, the number of uos elements (Part 28's containers of instances), and the schemas' names.
 */
final class Prescan {
    private final Map<String, String> schemas = new HashMap<>();
    private int uosCount;
    /** The text before the number in the first id. */
    private @Nullable String prefix;

    private boolean samePrefix = true;
    private long maxDefaultNumber;
    private long maxPrefixedNumber;
    private boolean hasDefaultPrefix;

    Prescan(ByteSource source, Limits limits, IdMapper ids) throws XMLStreamException {
        try (InputStream stream = source.open()) {
            XmlInput in = new XmlInput(stream, limits, ids);
            try {
                walk(in);
            } catch (UnreadableInputException e) {
                throw e.withLocation(null, in.position());
            }
        } catch (IOException e) {
            throw new XMLStreamException(e);
        }
    }

    /** Returns the prefix of the ids that keep their numbers. */
    String prefix() {
        return samePrefix && !hasDefaultPrefix && prefix != null ? prefix : IdMapper.PREFIX;
    }

    /** Returns the highest number among the ids that keep their numbers. */
    long maxNumber() {
        return prefix().equals(IdMapper.PREFIX) ? maxDefaultNumber : maxPrefixedNumber;
    }

    /** Returns the number of uos elements in the root. */
    int uosCount() {
        return uosCount;
    }

    /** Returns the schema name of the doc:express element with this id or, for null, of the only such element. */
    @Nullable
    String schema(@Nullable String id) {
        return id == null && schemas.size() == 1 ? schemas.values().iterator().next() : schemas.get(id);
    }

    private void walk(XmlInput in) throws XMLStreamException {
        HeaderValueReader headerLimit = new HeaderValueReader(in, in.limits());
        boolean wrapped = false;
        boolean inUos = true;
        while (in.skipToElement()) {
            if (in.depth() == 1) {
                wrapped = in.name().equals(EnvelopeReader.DOCUMENT);
            } else if (wrapped && in.depth() == 2) {
                inUos = in.name().equals(EnvelopeReader.UOS);
                uosCount += inUos ? 1 : 0;
                String name = in.name().equals("express") ? in.attribute(XmlNames.NONE, "schema_name") : null;
                if (name != null && !name.isBlank()) {
                    schemas.put(
                            headerLimit.countText(String.valueOf(in.attribute(XmlNames.NONE, "id"))),
                            headerLimit.countText(name));
                }
            } else if (inUos) {
                scanElement(in);
            }
        }
    }

    private void scanElement(XmlInput in) {
        String id = in.attribute(XmlNames.NONE, "id");
        if (id != null) {
            recordPrefix(id.trim());
            recordNumber(id.trim());
        }
        String ref = in.attribute(XmlNames.NONE, "ref");
        if (ref != null) {
            recordPrefix(ref.trim());
            recordNumber(ref.trim());
        }
        // In the terse form, any XML attribute may hold references. They count too, so that a new number never equals
        // that of a missing target.
        for (String name = in.nextAttribute(); name != null; name = in.nextAttribute()) {
            for (StringTokenizer words = new StringTokenizer(in.attribute(name)); words.hasMoreTokens(); ) {
                recordNumber(words.nextToken());
            }
        }
    }

    private void recordPrefix(String id) {
        if (prefix == null) {
            int end = id.length();
            while (end > 0 && id.charAt(end - 1) >= '0' && id.charAt(end - 1) <= '9') {
                end--;
            }
            prefix = id.substring(0, end);
        }
        samePrefix &= IdMapper.parseNumberAfter(prefix, id) >= 0;
    }

    private void recordNumber(String id) {
        long defaultNumber = IdMapper.parseNumberAfter(IdMapper.PREFIX, id);
        hasDefaultPrefix |= defaultNumber >= 0;
        maxDefaultNumber = Math.max(maxDefaultNumber, defaultNumber);
        if (prefix != null) {
            maxPrefixedNumber = Math.max(maxPrefixedNumber, IdMapper.parseNumberAfter(prefix, id));
        }
    }
}
