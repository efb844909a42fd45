package io.stepstream.internal.check.rules;

import io.stepstream.diagnostic.Finding;
import org.jspecify.annotations.Nullable;

/** Identifies a rule by its finding code, and counts how often it has exceeded its step budget. */
final class RuleState {
    private static final int MAX_OVERRUNS = 3;

    final String code;
    final Finding.Kind kind;
    private int overruns;
    private String lastOverrunReason = "";

    RuleState(String declaration, String label, Finding.Kind kind) {
        this.code = declaration + "." + label;
        this.kind = kind;
    }

    void recordOverrun(String reason) {
        overruns++;
        lastOverrunReason = reason;
    }

    /** Returns why the rule is skipped from now on, or null if it has not yet exceeded its budget too often. */
    @Nullable
    String skipReason() {
        return overruns >= MAX_OVERRUNS ? lastOverrunReason : null;
    }
}
