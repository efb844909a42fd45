package io.stepstream.internal.view.pmi.arm;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Collects what the ARM cannot express. Each reason becomes one warning, which lists the input instances concerned. */
final class ArmOmissions {
    private static final int MAX_LISTED_IDS = 20;

    private final Map<String, Set<Long>> byReason = new LinkedHashMap<>();

    void add(long id, String reason) {
        byReason.computeIfAbsent(reason, key -> new LinkedHashSet<>()).add(id);
    }

    List<String> warnings() {
        return byReason.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + formatIds(entry.getValue()))
                .toList();
    }

    private static String formatIds(Set<Long> ids) {
        return ids.stream().limit(MAX_LISTED_IDS).map(id -> "#" + id).collect(Collectors.joining(", "))
                + (ids.size() > MAX_LISTED_IDS ? " and " + (ids.size() - MAX_LISTED_IDS) + " more" : "");
    }
}
