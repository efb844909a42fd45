package io.stepstream.pmi;

import java.util.Locale;

/** A unit in which all lengths can be asked for. */
public enum LengthUnit {
    /** The millimetre. */
    MM,
    /** The inch of 25.4 mm. */
    IN;

    /**
     * Returns the unit of this name, in any letter case.
     *
     * @throws IllegalArgumentException if there is none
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
