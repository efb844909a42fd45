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
    private static final int NAMED = 5;
    private static final int FIRST_LOOK = 1 << 12;

    /** How surely an entry is the document. */
    private enum Rank {
        OTHER,
        XML_OR_JSON,
        STEP,
        /** The name that edition 3 of Part 21 gives to the root of an archive. */
        ROOT
    }

    private final List<String> names = new ArrayList<>();
    private final List<String> best = new ArrayList<>();
    private Rank bestRank = Rank.OTHER;
    private long count;

    /** Takes note of an entry and its first bytes, and returns whether it is the document unless a better one comes. */
    boolean isBestSoFar(String name, byte[] start, int length) {
        String path = ValueSyntax.lowerCase(name.replace('\\', '/'));
        String file = path.substring(path.lastIndexOf('/') + 1);
        if (file.isEmpty() || file.startsWith("._") || file.equals(".ds_store")) {
            return false;
        }
        count++;
        note(names, name);
        Rank rank = rankOf(path, new String(start, 0, Math.min(length, FIRST_LOOK), StandardCharsets.ISO_8859_1));
        if (rank.compareTo(bestRank) > 0) {
            bestRank = rank;
            best.clear();
        }
        if (rank == bestRank) {
            note(best, name);
        }
        return rank == bestRank && best.size() == 1;
    }

    /** Refuses the archive unless one entry stands out, and warns of the others. */
    void settle(FindingCollector findings) {
        if (best.size() > 1 && bestRank.compareTo(Rank.STEP) >= 0) {
            throw new UnreadableInputException(
                    "container.several",
                    "the zip archive holds several STEP documents, " + list(best)
                            + "; unpack it and convert the folder",
                    Position.NONE);
        } else if (best.size() != 1) {
            throw new UnreadableInputException(
                    "format.unknown",
                    "this is not STEP: it is a zip archive of " + (names.isEmpty() ? "no files" : list(names)),
                    Position.NONE);
        } else if (count > 1) {
            names.remove(best.get(0));
            findings.liberty(
                    "container.entries",
                    "of the " + count + " files in the zip archive only " + Messages.quote(best.get(0))
                            + " is read, and not " + list(names),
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

    private static void note(List<String> names, String name) {
        if (names.size() <= NAMED + 1) {
            names.add(name);
        }
    }

    private static String list(List<String> names) {
        List<String> quoted = names.stream().limit(NAMED).map(Messages::quote).toList();
        return String.join(", ", quoted) + (names.size() > NAMED ? " and more" : "");
    }
}
