package io.stepstream.internal.format.container;

import io.stepstream.internal.base.finding.FindingCollector;
import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.finding.UnreadableInputException;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.store.instance.ValueSyntax;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Picks the document among the entries of a zip archive, which may also hold pictures, notes and a manifest. */
final class ZipEntrySelector {
    private static final int MAX_LISTED_NAMES = 5;
    private static final int SAMPLE_BYTES = 1 << 12;

    /** How likely an entry is to be the document, from least to most. */
    private enum Rank {
        OTHER,
        XML_OR_JSON,
        STEP,
        /** The name that edition 3 of Part 21 gives to the root of an archive. */
        ROOT
    }

    private final List<String> names = new ArrayList<>();
    private final List<String> bestNames = new ArrayList<>();
    private Rank bestRank = Rank.OTHER;
    private long entryCount;

    /** Records an entry, and returns whether its name and first bytes make it the best candidate so far. */
    boolean isBestSoFar(String name, byte[] start, int length) {
        String path = ValueSyntax.lowerCase(name.replace('\\', '/'));
        String file = path.substring(path.lastIndexOf('/') + 1);
        if (file.isEmpty() || file.startsWith("._") || file.equals(".ds_store")) {
            return false;
        }
        entryCount++;
        recordName(names, name);
        Rank rank = rankOf(path, new String(start, 0, Math.min(length, SAMPLE_BYTES), StandardCharsets.ISO_8859_1));
        if (rank.compareTo(bestRank) > 0) {
            bestRank = rank;
            bestNames.clear();
        }
        if (rank == bestRank) {
            recordName(bestNames, name);
        }
        return rank == bestRank && bestNames.size() == 1;
    }

    /** Refuses the archive unless exactly one entry ranks highest, and warns that the other entries are not read. */
    void checkSelection(FindingCollector findings) {
        if (bestNames.size() > 1 && bestRank.compareTo(Rank.STEP) >= 0) {
            throw new UnreadableInputException(
                    "container.several",
                    "the zip archive holds several STEP documents, " + formatNames(bestNames)
                            + "; unpack it and convert the folder",
                    Position.NONE);
        } else if (bestNames.size() != 1) {
            throw new UnreadableInputException(
                    "format.unknown",
                    "this is not STEP: it is a zip archive of " + (names.isEmpty() ? "no files" : formatNames(names)),
                    Position.NONE);
        } else if (entryCount > 1) {
            names.remove(bestNames.get(0));
            findings.addDeviation(
                    "container.entries",
                    "of the " + entryCount + " files in the zip archive only " + Messages.quote(bestNames.get(0))
                            + " is read, and not " + formatNames(names),
                    null,
                    Position.NONE);
        }
    }

    private static Rank rankOf(String path, String bytes) {
        String start = ValueSyntax.lowerCase(bytes.replace("\0", ""));
        boolean xml = path.endsWith(".xml");
        boolean json = path.endsWith(".json") || path.endsWith(".jsonl");
        if (path.equals("iso-10303.p21")) {
            return Rank.ROOT;
        } else if (start.contains("iso-10303-21;")
                || path.matches(".*\\.(stp|step|p21|ifc|p28|ifcxml|stpx)")
                || (xml && start.contains("10303"))
                || (json && start.contains("\"stepstream"))) {
            return Rank.STEP;
        }
        return xml || json ? Rank.XML_OR_JSON : Rank.OTHER;
    }

    private static void recordName(List<String> names, String name) {
        if (names.size() <= MAX_LISTED_NAMES + 1) {
            names.add(name);
        }
    }

    private static String formatNames(List<String> names) {
        List<String> quoted =
                names.stream().limit(MAX_LISTED_NAMES).map(Messages::quote).toList();
        return String.join(", ", quoted) + (names.size() > MAX_LISTED_NAMES ? " and more" : "");
    }
}
