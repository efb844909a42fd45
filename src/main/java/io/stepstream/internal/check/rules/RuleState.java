package io.stepstream.internal.check.rules;

import io.stepstream.diagnostic.Finding;
import org.jspecify.annotations.Nullable;

/** One labelled constraint: its code, and what has become of its runs so far. */
final class RuleState {
    private static final int GIVEN_UP_AFTER = 3;

    final String code;
    final Finding.Kind kind;
    private int overruns;
    private String lastOverrun = "";

    RuleState(String declaration, String label, Finding.Kind kind) {
        this.code = declaration + "." + label;
        this.kind = kind;
    }

    void overran(String reason) {
        overruns++;
        lastOverrun = reason;
    }

    /** Why it is no longer tried, once it has used up its budget a few times. */
    @Nullable
    String givenUp() {
        return overruns >= GIVEN_UP_AFTER ? lastOverrun : null;
    }
}
