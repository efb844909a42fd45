package io.stepstream.internal.view.pmi.read.dimension;

import io.stepstream.internal.view.pmi.read.measure.MeasureReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Looks up the deviations of ISO 286 tolerance classes, such as H7. It uses the standard's tables, because the
 * standard's formulas give different values.
 */
final class Iso286 {
    /** The lower and upper deviation from the nominal size, in millimetres. */
    record Deviations(BigDecimal lower, BigDecimal upper) {}

    /** The letters of the shafts that lie below the nominal size. The hole of the same letter lies as far above it. */
    private static final Set<String> CLEARANCE_SHAFTS =
            Set.of("a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g", "h");

    private static final Map<String, NavigableMap<BigDecimal, String>> COLUMNS = loadTables();

    private final BigDecimal size;
    private final int grade;

    private Iso286(BigDecimal size, int grade) {
        this.size = size;
        this.grade = grade;
    }

    /**
     * Returns the deviations, or null if the tables have no such class at this size.
     *
     * @param letters upper case for a hole, lower case for a shaft
     * @param grade {@code 01}, or {@code 0} to {@code 18}
     */
    static @Nullable Deviations lookUp(BigDecimal millimetres, String letters, String grade) {
        // 10 mm converted to inches and back is 10.000000000000005, which must stay in the size range that ends at 10.
        BigDecimal size = millimetres.setScale(4, RoundingMode.HALF_EVEN);
        if (size.signum() <= 0 || !grade.matches("01|[0-9]|1[0-8]") || !letters.matches("[A-Z]{1,2}|[a-z]{1,2}")) {
            return null;
        }
        return new Iso286(size, grade.equals("01") ? -1 : Integer.parseInt(grade)).deviations(letters);
    }

    private @Nullable Deviations deviations(String letters) {
        String shaft = letters.toLowerCase(Locale.ROOT);
        boolean hole = !shaft.equals(letters);
        BigDecimal width = standardTolerance(grade);
        boolean coarse = grade >= 14 || shaft.equals("a") || shaft.equals("b") || (letters.equals("N") && grade > 8);
        if (width == null || (coarse && !isOver(1))) {
            return null;
        }
        if (shaft.equals("js")) {
            return toDeviations(width.divide(BigDecimal.valueOf(-2)), width);
        }
        BigDecimal fundamental = tableValue(shaft.equals("j") ? letters + grade : shaft);
        if (fundamental == null) {
            return null;
        }
        if (shaft.equals("j")) {
            return toDeviations(hole ? fundamental.subtract(width) : fundamental.negate(), width);
        }
        if (CLEARANCE_SHAFTS.contains(shaft)) {
            return toDeviations(hole ? fundamental : fundamental.negate().subtract(width), width);
        }
        if (!hole) {
            return toDeviations(shaft.equals("k") && (grade < 4 || grade > 7) ? BigDecimal.ZERO : fundamental, width);
        }
        BigDecimal upper = upperOfTightHole(letters, fundamental.negate(), width);
        return upper == null ? null : toDeviations(upper.subtract(width), width);
    }

    /**
     * Returns the upper deviation of a hole K to ZC. In the fine grades it is raised by the difference to the next
     * finer grade, so that P7/h6 gives the same fit as H7/p6.
     */
    private @Nullable BigDecimal upperOfTightHole(String letters, BigDecimal mirrored, BigDecimal width) {
        if ((letters.equals("K") && grade > 8 && isOver(3)) || (grade < 3 && !isOver(500))) {
            return null;
        }
        if (!isOver(3) || isOver(500)) {
            return mirrored;
        }
        if (grade > (letters.matches("[KMN]") ? 8 : 7)) {
            return letters.equals("N") ? BigDecimal.ZERO : mirrored;
        }
        if (letters.equals("M") && grade == 6 && isOver(250) && !isOver(315)) {
            // This is the standard's only exception to that rule.
            return BigDecimal.valueOf(-9);
        }
        BigDecimal finer = standardTolerance(grade - 1);
        return finer == null ? null : mirrored.add(width.subtract(finer));
    }

    private @Nullable BigDecimal standardTolerance(int itGrade) {
        BigDecimal listed = tableValue(itGrade < 0 ? "IT01" : "IT" + (itGrade > 13 ? itGrade - 5 : itGrade));
        return listed != null && itGrade > 13 ? listed.movePointRight(1) : listed;
    }

    private boolean isOver(int millimetres) {
        return size.compareTo(BigDecimal.valueOf(millimetres)) > 0;
    }

    private @Nullable BigDecimal tableValue(String name) {
        NavigableMap<BigDecimal, String> column = COLUMNS.get(name);
        Map.Entry<BigDecimal, String> row = column == null ? null : column.ceilingEntry(size);
        return row == null || row.getValue().equals("-") ? null : new BigDecimal(row.getValue());
    }

    private static Deviations toDeviations(BigDecimal lower, BigDecimal width) {
        return new Deviations(
                MeasureReader.normalize(lower.movePointLeft(3)),
                MeasureReader.normalize(lower.add(width).movePointLeft(3)));
    }

    private static Map<String, NavigableMap<BigDecimal, String>> loadTables() {
        Map<String, NavigableMap<BigDecimal, String>> columns = new HashMap<>();
        try (InputStream in = Objects.requireNonNull(Iso286.class.getResourceAsStream("iso-286.txt"))) {
            String[] names = {};
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
                String[] cells = line.strip().split(" +", -1);
                if (cells[0].equals("mm")) {
                    names = cells;
                } else if (!line.startsWith("#")) {
                    for (int i = 1; i < cells.length; i++) {
                        columns.computeIfAbsent(names[i], name -> new TreeMap<>())
                                .put(new BigDecimal(cells[0]), cells[i]);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return columns;
    }
}
