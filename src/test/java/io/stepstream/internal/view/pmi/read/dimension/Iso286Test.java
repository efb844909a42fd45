package io.stepstream.internal.view.pmi.read.dimension;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Iso286Test {
    /** Size, class, and the lower and upper deviation in micrometres. */
    @ParameterizedTest
    @CsvSource({
        "3, H7, 0, 10",
        "3.001, H7, 0, 12",
        "10.000000000000005, H7, 0, 15",
        "25, H7, 0, 21",
        "50, H8, 0, 39",
        "25, g6, -20, -7",
        "25, f7, -41, -20",
        "40, e8, -89, -50",
        "100, d9, -207, -120",
        "45, c11, -290, -130",
        "200, a11, -950, -660",
        "12, b11, -260, -150",
        "5, cd8, -64, -46",
        "25, h6, -13, 0",
        "25, js6, -6.5, 6.5",
        "25, JS7, -10.5, 10.5",
        "25, j6, -4, 9",
        "2, j8, -6, 8",
        "8, J6, -4, 5",
        "25, J7, -9, 12",
        "25, k6, 2, 15",
        "25, k8, 0, 33",
        "25, m6, 8, 21",
        "25, n6, 15, 28",
        "25, p6, 22, 35",
        "70, r6, 43, 62",
        "50, s6, 43, 59",
        "25, t6, 41, 54",
        "20, u6, 41, 54",
        "16, x8, 45, 72",
        "450, zc9, 2400, 2555",
        "3.5, G6, 4, 12",
        "25, F8, 20, 53",
        "25, D10, 65, 149",
        "45, C11, 130, 290",
        "25, K7, -15, 6",
        "2, K7, -10, 0",
        "3, P7, -16, -6",
        "3, N7, -14, -4",
        "130, K7, -28, 12",
        "25, M7, -21, 0",
        "300, M6, -41, -9",
        "25, N7, -28, -7",
        "25, N8, -36, -3",
        "8, N9, -36, 0",
        "2, N9, -29, -4",
        "25, P7, -35, -14",
        "8, P9, -51, -15",
        "50, S7, -59, -34",
        "25, U7, -61, -40",
        "600, K7, -70, 0",
        "600, P7, -148, -78",
        "1500, H9, 0, 310",
        "3150, u7, 3200, 3410",
        "25, H14, 0, 520",
        "3000, h18, -33000, 0",
        "25, h01, -0.6, 0",
        "25, h0, -1, 0",
        "25, h1, -1.5, 0"
    })
    void classHasTheDeviationsOfTheTables(String size, String name, BigDecimal lower, BigDecimal upper) {
        Iso286.Deviations deviations = Objects.requireNonNull(of(size, name));
        assertThat(deviations.lower().movePointRight(3)).isEqualByComparingTo(lower);
        assertThat(deviations.upper().movePointRight(3)).isEqualByComparingTo(upper);
    }

    @ParameterizedTest
    @CsvSource({
        "0, H7",
        "3151, H7",
        "1, a11",
        "1, H14",
        "1, N9",
        "20, t6",
        "14, v6",
        "18, y6",
        "600, x8",
        "20, cd8",
        "25, j9",
        "25, J5",
        "25, K9",
        "25, P2",
        "2, K2",
        "600, h01",
        "25, H19",
        "25, w7",
        "25, Za7"
    })
    void classOutsideTheTablesHasNone(String size, String name) {
        assertThat(of(size, name)).isNull();
    }

    /** A mistyped digit in a table would break the order. */
    @Test
    void deviationsGrowWithSizeLetterAndGrade() {
        List<String> shafts = List.of("a b c cd d e ef f fg g h m n p r s t u v x y z za zb zc".split(" ", -1));
        for (int size = 2; size <= 3150; size++) {
            BigDecimal before = new BigDecimal("-100");
            for (String letters : shafts) {
                Iso286.Deviations here = Iso286.lookUp(BigDecimal.valueOf(size), letters, "7");
                Iso286.Deviations next = Iso286.lookUp(BigDecimal.valueOf(size + 1L), letters, "7");
                if (here != null) {
                    assertThat(here.lower()).isGreaterThan(before);
                    before = here.lower();
                    assertThat(next == null || next.lower().abs().compareTo(before.abs()) >= 0)
                            .isTrue();
                }
            }
            for (int grade = 1; grade < 18; grade++) {
                assertThat(width(size, grade))
                        .isLessThan(width(size, grade + 1))
                        .isGreaterThanOrEqualTo(width(Math.max(2, size - 1), grade));
            }
        }
    }

    private static BigDecimal width(int size, int grade) {
        return Objects.requireNonNull(Iso286.lookUp(BigDecimal.valueOf(size), "H", "" + grade))
                .upper();
    }

    private static Iso286.@Nullable Deviations of(String size, String name) {
        return Iso286.lookUp(new BigDecimal(size), name.replaceAll("[0-9]", ""), name.replaceAll("[^0-9]", ""));
    }
}
