package io.stepstream.internal.check.interpreter.value;

/**
 * Limits the steps, the call depth and the size of values in one run of a rule. It also counts accesses to instances
 * that the dictionary does not describe, because a FALSE that depends on them cannot be trusted.
 */
public final class StepBudget {
    private static final int MAX_CALL_DEPTH = 2000;

    private final long maxValueMembers;
    private long steps;
    private long stepsForRule;
    private long stepLimit;
    private int depth;
    private long unknownAccesses;

    /**
     * Creates a budget in which no aggregate or string that a rule builds may be larger than {@code maxValueMembers}.
     */
    public StepBudget(long maxValueMembers) {
        this.maxValueMembers = maxValueMembers;
    }

    /** Starts the run of one rule, which may take this many steps. */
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

    /** Returns the total number of steps of all rules so far. {@link #start} does not reset it. */
    public long steps() {
        return steps;
    }

    /** Records that the current rule depends on an instance that the dictionary does not describe. */
    public void recordUnknownAccess() {
        unknownAccesses++;
    }

    /** Returns the total number of unknown accesses of all rules so far. {@link #start} does not reset it. */
    public long unknownAccesses() {
        return unknownAccesses;
    }
}
