package io.stepstream.diagnostic;

import java.util.Locale;

/** How serious a finding is. Only an error makes a document invalid. */
public enum Severity {
    ERROR,
    WARNING,
    INFO;

    /** Returns the lower-case name, as reports use it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
