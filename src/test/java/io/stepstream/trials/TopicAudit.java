package io.stepstream.trials;

import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.stepstream.trials.CommittedReader.ConsumedRecord;
import io.stepstream.trials.ReferenceJoiner.CompleteDocument;
import io.stepstream.trials.Violation.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Compares the committed records with the submitted documents, and collects the violations. */
final class TopicAudit {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Set<String> FORMATS = Set.of("p21", "xml", "json");

    /** What distinguishes one revision from another. A rejected revision has no markers. */
    private record Result(String status, List<String> markers) {
        static Result expected(Submission submission) {
            TrialDocument content = submission.content();
            int copies = content.isRejected() ? 0 : content.copies();
            return new Result(content.kind().status, Collections.nCopies(copies, content.marker()));
        }

        @Override
        public String toString() {
            return status + (markers.isEmpty() ? "" : " " + markers.size() + " of " + Set.copyOf(markers));
        }
    }

    private record Event(String id, Result result, String original) {}

    final List<Violation> violations = new ArrayList<>();

    /** The documents that were submitted to an inbox, by the path at which their events say that they now are. */
    final Map<String, Submission> originals = new HashMap<>();

    /** How many events of inbox files were repeated under the same id, which the delivery guarantee allows. */
    int repeats;

    /** The converted documents that no event has accounted for so far, by their position. */
    private final Map<String, CompleteDocument> outputs = new LinkedHashMap<>();

    /** The PMI and error records that no event has accounted for so far, by topic and id. */
    private final Map<String, List<ConsumedRecord>> companions = new HashMap<>();

    private final Map<String, String> namesById = new HashMap<>();
    private final Map<String, Long> latestOutput = new HashMap<>();

    TopicAudit(List<Submission> fed, List<ConsumedRecord> records) throws IOException {
        for (CompleteDocument document : ReferenceJoiner.join(records, violations)) {
            if (document.first().topic().equals("step.converted")) {
                outputs.put(document.first().position(), document);
            } else {
                addCompanion(document.first());
            }
        }
        records.stream().filter(record -> record.topic().equals("step.errors")).forEach(this::addCompanion);

        Map<String, List<Event>> events = new TreeMap<>();
        for (ConsumedRecord record : records) {
            if (record.topic().equals("step.events")) {
                events.computeIfAbsent(record.key(), name -> new ArrayList<>()).add(read(record));
            }
        }
        outputs.values().forEach(document -> reportOrphan(document.first()));
        companions.values().forEach(left -> left.forEach(this::reportOrphan));

        Map<String, List<Submission>> byName = fed.stream().collect(groupingBy(Submission::name));
        byName.keySet().forEach(name -> events.putIfAbsent(name, List.of()));
        events.forEach((name, ofName) -> compare(name, byName.getOrDefault(name, List.of()), ofName));
    }

    private void addCompanion(ConsumedRecord record) {
        companions
                .computeIfAbsent(record.topic() + " " + record.id(), key -> new ArrayList<>())
                .add(record);
    }

    private void reportOrphan(ConsumedRecord record) {
        report(Kind.PARTIAL, record.key(), record.position() + " belongs to no event");
    }

    private Event read(ConsumedRecord record) throws IOException {
        JsonNode event = JSON.readTree(record.value());
        String status = event.path("status").asText();
        boolean rejected = status.equals("rejected");
        if (!namesById.computeIfAbsent(record.id(), id -> record.key()).equals(record.key())) {
            report(Kind.WRONG_ID, record.key(), "another name has the id " + record.id());
        }
        Set<String> formats = new HashSet<>();
        Set<List<String>> markerLists = new HashSet<>();
        for (JsonNode output : event.path("outputs")) {
            CompleteDocument document = claimOutput(record, output);
            if (document != null) {
                formats.add(output.path("format").asText());
                markerLists.add(document.markers());
            }
        }
        if (!formats.equals(rejected ? Set.of() : FORMATS)) {
            report(Kind.PARTIAL, record.key(), record.id() + " is " + status + ", with the formats " + formats);
        }
        if (markerLists.size() > 1) {
            report(Kind.WRONG_CONTENT, record.key(), "the formats of " + record.id() + " differ in content");
        }
        if (!rejected) {
            claimCompanion("step.pmi", record);
        }
        if (!status.equals("converted")) {
            claimCompanion("step.errors", record);
        }
        Result result = new Result(status, markerLists.stream().findAny().orElse(List.of()));
        return new Event(
                record.id(), result, event.path("original").path("path").asText());
    }

    /** Returns the document to which an event's output points, or null if it is missing or not as described. */
    private CompleteDocument claimOutput(ConsumedRecord event, JsonNode output) {
        String format = output.path("format").asText();
        long offset = output.path("offset").asLong();
        CompleteDocument document =
                outputs.remove(output.path("topic").asText() + "-" + output.path("partition") + "@" + offset);
        Long before = latestOutput.put(event.key() + " " + format, offset);
        if (before != null && before > offset) {
            report(Kind.OUT_OF_ORDER, event.key(), "its " + format + " outputs are not in the order of its events");
        }
        boolean asDescribed = document != null
                && document.first().id().equals(event.id())
                && document.first().key().equals(event.key())
                && format.equals(document.first().headers().get("step.format"))
                && document.sha256().equals(output.path("sha256").asText())
                && document.bytes() == output.path("bytes").asLong()
                && document.chunks() == output.path("chunks").asInt();
        return asDescribed ? document : null;
    }

    private void claimCompanion(String topic, ConsumedRecord event) {
        List<ConsumedRecord> left = companions.getOrDefault(topic + " " + event.id(), List.of());
        if (left.isEmpty()) {
            report(Kind.PARTIAL, event.key(), event.id() + " has nothing on " + topic);
        } else {
            left.remove(0);
        }
    }

    private void compare(String name, List<Submission> fed, List<Event> events) {
        List<Event> distinct = withoutRepeats(name, fed.stream().allMatch(Submission::viaTopic), events);
        List<Result> expected = fed.stream().map(Result::expected).toList();
        List<Result> found = distinct.stream().map(Event::result).toList();
        String detail = "expected " + expected + ", found " + found;
        if (found.size() != expected.size()) {
            report(found.size() < expected.size() ? Kind.LOST : Kind.REPEATED, name, detail);
        } else if (found.equals(expected)) {
            for (int i = 0; i < fed.size(); i++) {
                checkIdAndOriginal(fed.get(i), distinct.get(i));
            }
        } else if (expected.stream()
                .allMatch(result -> Collections.frequency(found, result) == Collections.frequency(expected, result))) {
            report(Kind.OUT_OF_ORDER, name, detail);
        } else {
            report(statuses(found).equals(statuses(expected)) ? Kind.WRONG_CONTENT : Kind.WRONG_STATUS, name, detail);
        }
    }

    private List<Event> withoutRepeats(String name, boolean exactlyOnce, List<Event> events) {
        List<Event> distinct = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (Event event : events) {
            if (ids.add(event.id())) {
                distinct.add(event);
                continue;
            }
            Event latest = distinct.get(distinct.size() - 1);
            if (exactlyOnce) {
                report(Kind.REPEATED, name, event.id() + " from step.in came out again");
            } else if (!latest.id().equals(event.id())) {
                report(Kind.OUT_OF_ORDER, name, event.id() + " came again after a later revision");
            } else if (!latest.equals(event)) {
                report(Kind.WRONG_CONTENT, name, "one id for both " + latest + " and " + event);
            } else {
                repeats++;
            }
        }
        return distinct;
    }

    private void checkIdAndOriginal(Submission submission, Event event) {
        if (submission.id() != null && !submission.id().equals(event.id())) {
            report(Kind.WRONG_ID, submission.name(), "expected " + submission.id() + ", found " + event.id());
        }
        if (!submission.viaTopic() && originals.put(event.original(), submission) != null) {
            report(Kind.MISPLACED, submission.name(), "two originals are said to be at " + event.original());
        }
    }

    private static List<String> statuses(List<Result> results) {
        return results.stream().map(Result::status).toList();
    }

    private void report(Kind kind, String name, String detail) {
        violations.add(new Violation(kind, name, detail));
    }
}
