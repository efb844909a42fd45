package io.stepstream.internal.check.rules;

import io.stepstream.diagnostic.Finding;
import org.jspecify.annotations.Nullable;

/** One labelled constraint: its code, and what has become of its runs so far. */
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

    /** Why it is no longer tried, once it has used up its budget a few times. */
    @Nullable
    String skipReason() {
        return overruns >= MAX_OVERRUNS ? lastOverrunReason : null;
    }
}
