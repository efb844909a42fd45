package io.stepstream.internal.check.interpreter.value;

/** Counts what the run of one rule costs, and notes whether it has touched what the dictionary does not know. */
public final class StepBudget {
    private static final int MAX_CALL_DEPTH = 2000;

    private final long maxValueMembers;
    private long steps;
    private long stepsForRule;
    private long stepLimit;
    private int depth;
    private long unknownAccesses;

    /** No aggregate or string that a rule builds may be larger than {@code largest}. */
    public StepBudget(long maxValueMembers) {
        this.maxValueMembers = maxValueMembers;
    }

    public void start(long stepsAllowed) {
        stepsForRule = stepsAllowed;
        stepLimit = steps + stepsAllowed;
        depth = 0;
    }

    public void spend(long count) {
        steps += count;
        if (steps > stepLimit) {
            throw new EvaluationException(
                    "it passes its budget of " + stepsForRule + " steps; --limit steps=N raises that");
        }
    }

    public void checkValueSize(long size) {
        if (size > maxValueMembers) {
            throw new EvaluationException("it builds a value of more than " + maxValueMembers + " members");
        }
    }

    public void enterCall() {
        spend(1);
        if (++depth > MAX_CALL_DEPTH) {
            throw new EvaluationException(
                    "it recurses more than " + MAX_CALL_DEPTH + " deep, as it would on a cycle of references");
        }
    }

    public void leaveCall() {
        depth--;
    }

    /** Grows through all rules. */
    public long steps() {
        return steps;
    }

    public void recordUnknownAccess() {
        unknownAccesses++;
    }

    /** Grows through all rules. */
    public long unknownAccesses() {
        return unknownAccesses;
    }
}
