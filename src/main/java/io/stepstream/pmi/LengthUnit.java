package io.stepstream.pmi;

import java.util.Locale;

/** A unit to which all lengths of the PMI can be converted. */
public enum LengthUnit {
    /** The millimetre. */
    MM,
    /** The inch of 25.4 mm. */
    IN;

    /**
     * Returns the unit with this name, in any letter case.
     *
     * @throws IllegalArgumentException if the name is not {@code mm}, {@code in} or {@code inch}
     */
    public static LengthUnit parse(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "mm" -> MM;
            case "in", "inch" -> IN;
            default -> throw new IllegalArgumentException("'" + name + "' is no unit of length; expected mm or in");
        };
    }

    /** Returns the name that {@code --units} takes. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
