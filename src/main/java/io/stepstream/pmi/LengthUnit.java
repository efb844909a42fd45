package io.stepstream.pmi;

import java.util.Locale;

/** A unit in which all lengths can be asked for. */
public enum LengthUnit {
    /** The millimetre. */
    MM,
    /** The inch of 25.4 mm. */
    IN;

    /** Returns the name that {@code --units} takes. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
