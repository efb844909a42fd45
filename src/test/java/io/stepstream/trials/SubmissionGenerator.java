package io.stepstream.trials;

import io.stepstream.Format;
import io.stepstream.trials.TrialDocument.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.Random;

/**
 * Generates an endless, seeded series of submissions. It draws from shuffled decks of documents, so that even a short
 * series has each kind.
 */
final class SubmissionGenerator {
    private static final int DECK_SIZE = 40;

    /** This many copies need several chunks in XML. {@link #LARGER_COPIES} need several in each format. */
    private static final int LARGE_COPIES = 12;

    private static final int LARGER_COPIES = 50;

    private final Random random;
    private final int inboxes;
    private final Queue<TrialDocument> deck = new ArrayDeque<>();
    private final List<Submission> revisions = new ArrayList<>();
    private int serial;
    private int nameCount;
    private int submissionCount;

    SubmissionGenerator(long seed, int inboxes) {
        random = new Random(seed);
        this.inboxes = inboxes;
    }

    Submission next() {
        submissionCount++;
        if (!revisions.isEmpty() && random.nextBoolean()) {
            return revisions.remove(0);
        }
        int number = nameCount++;
        int inbox = number % 2 == 0 ? Submission.TOPIC : number / 2 % inboxes;
        String name =
                (inbox == Submission.TOPIC ? "Getriebe-ü/" : "lot-" + number % 3 + "/") + "part-" + number + ".stp";
        TrialDocument first = draw();
        if (number % 7 == 0) {
            TrialDocument second = draw();
            revisions.add(createSubmission(name, inbox, second, 1));
            revisions.add(createSubmission(name, inbox, first, 2));
        }
        return createSubmission(name, inbox, first, 0);
    }

    private Submission createSubmission(String name, int inbox, TrialDocument content, int revision) {
        boolean topic = inbox == Submission.TOPIC;
        String id = topic && random.nextBoolean() ? "delivery-" + submissionCount + "-" + revision : null;
        return new Submission(name, inbox, id, topic && random.nextInt(3) == 0, content);
    }

    private TrialDocument draw() {
        if (deck.isEmpty()) {
            List<TrialDocument> cards = new ArrayList<>();
            List<Format> formats = List.of(Format.P21, Format.JSON, Format.XML);
            cards.add(new TrialDocument(Kind.GOOD, Format.P21, false, LARGER_COPIES, ++serial));
            cards.add(new TrialDocument(Kind.GOOD, formats.get(random.nextInt(3)), false, LARGE_COPIES, ++serial));
            cards.add(new TrialDocument(Kind.EMPTY, Format.P21, false, 0, ++serial));
            for (int i = 0; i < 3; i++) {
                cards.add(new TrialDocument(Kind.WITH_ERRORS, Format.P21, i == 0, 1, ++serial));
                cards.add(new TrialDocument(Kind.TRUNCATED, formats.get(i), random.nextInt(4) == 0, 1, ++serial));
            }
            cards.add(new TrialDocument(Kind.GARBAGE, Format.P21, false, 0, ++serial));
            while (cards.size() < DECK_SIZE) {
                cards.add(new TrialDocument(Kind.GOOD, formats.get(serial % 3), serial % 4 == 0, 1, ++serial));
            }
            Collections.shuffle(cards, random);
            deck.addAll(cards);
        }
        return deck.remove();
    }
}
