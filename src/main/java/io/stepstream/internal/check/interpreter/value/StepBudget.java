package io.stepstream.internal.check.interpreter.value;

/** Counts what the run of one rule costs, and notes whether it has touched what the dictionary does not know. */
public final class StepBudget {
    private static final int DEEPEST = 2000;

    private final long largest;
    private long steps;
    private long budget;
    private long allowed;
    private int depth;
    private long doubts;

    /** No aggregate or string that a rule builds may be larger than {@code largest}. */
    public StepBudget(long largest) {
        this.largest = largest;
    }

    public void start(long stepsAllowed) {
        budget = stepsAllowed;
        allowed = steps + stepsAllowed;
        depth = 0;
    }

    public void spend(long count) {
        steps += count;
        if (steps > allowed) {
            throw new EvaluationException("it passes its budget of " + budget + " steps; --limit steps=N raises that");
        }
    }

    public void requireRoom(long size) {
        if (size > largest) {
            throw new EvaluationException("it builds a value of more than " + largest + " members");
        }
    }

    public void enter() {
        spend(1);
        if (++depth > DEEPEST) {
            throw new EvaluationException(
                    "it recurses more than " + DEEPEST + " deep, as it would on a cycle of references");
        }
    }

    public void leave() {
        depth--;
    }

    /** Grows through all rules. */
    public long steps() {
        return steps;
    }

    public void doubt() {
        doubts++;
    }

    /** Grows through all rules. */
    public long doubts() {
        return doubts;
    }
}
