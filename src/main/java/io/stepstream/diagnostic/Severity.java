package io.stepstream.diagnostic;

import java.util.Locale;

/** How much a finding weighs. Only an error makes a document invalid. */
public enum Severity {
    ERROR,
    WARNING,
    INFO;

    /** The lower-case word that reports use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
