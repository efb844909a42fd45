package io.stepstream.internal.view.pmi.read.measure;

import java.math.BigDecimal;

/**
 * A unit of length or of angle.
 *
 * @param name the standard symbol, such as {@code mm}, {@code in} or {@code deg}, or else the unit's name in the file
 * @param factor the size of the unit in millimetres, or in degrees for an angle
 */
public record Unit(String name, BigDecimal factor, boolean angle) {
    public static final Unit MILLIMETRE = new Unit("mm", BigDecimal.ONE, false);
    static final Unit INCH = new Unit("in", new BigDecimal("25.4"), false);
    public static final Unit DEGREE = new Unit("deg", BigDecimal.ONE, true);
    static final Unit RADIAN = new Unit("rad", new BigDecimal("57.295779513082320877"), true);
}
