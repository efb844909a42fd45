package io.stepstream.internal.view.pmi.read.tolerance;

import static io.stepstream.internal.view.pmi.PmiCorpus.file;
import static io.stepstream.internal.view.pmi.PmiCorpus.read;
import static io.stepstream.internal.view.pmi.PmiCorpus.rows;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Corpus;
import io.stepstream.Documents;
import io.stepstream.Stepstream;
import io.stepstream.internal.view.pmi.TolerancedPart;
import io.stepstream.pmi.Datum;
import io.stepstream.pmi.DatumReference;
import io.stepstream.pmi.Pmi;
import io.stepstream.pmi.Tolerance;
import io.stepstream.pmi.UnitBasis;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Checks the tolerances and datums in files from CAD systems, and compares NIST's files with its table of their
 * drawings.
 */
@Tag("corpus")
class TolerancesCorpusTest {
    private static final Pattern NUMBER = Pattern.compile("[0-9]*\\.?[0-9]+");
    private static final Pattern NEXT_ROW = Pattern.compile(" / (?=[.0-9]+ \\|)");

    /**
     * Text beside a frame on the drawing that is not in the file. For example, #45 of ctc_03 has no zone, and so no
     * orientation.
     */
    private static final Pattern REMARK =
            Pattern.compile(" / (SWITCH.*|[0-9]X? (COPLANAR )?(SURFACES|INDIVIDUALLY))$| \\((UOS|Oriented)\\)$");

    /** An instance whose export differs from its drawing; {@code drawn} is empty if the table lacks it. */
    private record Difference(String model, long id, String drawn, String exported) {}

    private static final List<Difference> DIFFERENCES = List.of(
            // Its target, #230, is a plain composite_shape_aspect with no start and no end.
            new Difference(
                    "ctc_01", 26, "surface_profile 1.25 | A | B | C / A ↔ B", "surface_profile 1.25 | A | B | C"),
            // The instance is a concentricity_tolerance. The two kinds share a symbol.
            new Difference("ctc_05", 960, "coaxiality ∅0.03 | A", "concentricity ∅0.03 | A"),
            // Its magnitude, #19059, is 0.2.
            new Difference("ftc_10", 19060, "straightness 0.1 / 15", "straightness 0.2 / 15"),
            // The table has each of these frames once and the file twice: they repeat #113, #19001 and #19020.
            new Difference("ftc_06", 114, "", "position ∅0.025(M) | A | B | C"),
            new Difference("ftc_10", 19525, "", "position ∅0.8 | A | B | C"),
            new Difference("ftc_10", 19544, "", "position ∅1.2 | A | B | C"));

    @ParameterizedTest
    @CsvSource({
        "ctc_01, 6, 3", "ctc_03, 13, 6", "ctc_05, 10, 4", "ftc_06, 28, 10",
        "ftc_08, 0, 0", "ftc_10, 40, 11", "stc_06, 25, 6", "stc_07, 22, 5"
    })
    void nistFilesAreFullyUnderstood(String model, int tolerances, int datums) {
        Pmi pmi = read(model);
        assertThat(TolerancedPart.unmapped(pmi)).isEmpty();
        assertThat(pmi.tolerances()).hasSize(tolerances).allSatisfy(tolerance -> {
            assertThat(tolerance.magnitude()).isNotNull();
            assertThat(tolerance.features()).isNotEmpty();
            assertThat(tolerance.warnings()).isEmpty();
        });
        assertThat(pmi.datums()).hasSize(datums).allSatisfy(datum -> {
            assertThat(datum.features()).isNotEmpty();
            assertThat(datum.warnings()).isEmpty();
        });
        assertThat(pmi.datumTargets()).allMatch(target -> target.warnings().isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"ctc_01, 1", "ctc_03, 25.4", "ctc_05, 25.4", "ftc_06, 25.4", "ftc_10, 1"})
    void framesAreThoseOfTheDrawing(String model, BigDecimal factor) throws IOException {
        List<String> drawn = new ArrayList<>();
        for (String[] row : rows(model)) {
            if (row[2].endsWith(" tolerance")) {
                String kind = row[2].replace(" tolerance", "")
                        .toLowerCase(Locale.ROOT)
                        .replace(' ', '_');
                String frame = REMARK.matcher(row[1].split("\\| +", 2)[1]).replaceFirst("");
                for (String line : NEXT_ROW.split(frame, -1)) {
                    drawn.add(kind + " "
                            + NUMBER.matcher(line).replaceAll(found -> round(new BigDecimal(found.group()))));
                }
            }
        }
        Map<Long, String> exported = new HashMap<>();
        for (Tolerance tolerance : read(model).tolerances()) {
            assertThat(tolerance.unitFactor()).as("#%s", tolerance.id()).isEqualByComparingTo(factor);
            exported.put(tolerance.id(), tolerance.kind() + " " + asNist(tolerance));
        }
        for (Difference difference : DIFFERENCES) {
            if (difference.model().equals(model)) {
                assertThat(exported.remove(difference.id())).isEqualTo(difference.exported());
                assertThat(difference.drawn().isEmpty() || drawn.remove(difference.drawn()))
                        .as("%s", difference)
                        .isTrue();
            }
        }
        assertThat(exported.values()).as("%s", exported).containsExactlyInAnyOrderElementsOf(drawn);
    }

    @ParameterizedTest
    @CsvSource({"ctc_01", "ctc_03", "ctc_05", "ftc_06", "ftc_10"})
    void datumsAndTargetsAreThoseOfTheDrawing(String model) throws IOException {
        List<String> features = new ArrayList<>();
        List<String> targets = new ArrayList<>();
        for (String[] row : rows(model)) {
            if (row[2].equals("Datum feature")) {
                features.add(row[1]);
            } else if (row[2].equals("Datum target")) {
                // #18437 and #18469 of ftc_10 are drawn as movable, but exported with no direction.
                targets.add(row[1].replace(" (movable)", ""));
            }
        }
        Pmi pmi = read(model);
        assertThat(pmi.datums()).extracting(Datum::label).containsAll(features);
        assertThat(pmi.datumTargets())
                .map(target -> target.label() + " (" + target.shape().replace('_', ' ') + ")")
                .containsExactlyInAnyOrderElementsOf(targets);
    }

    @ParameterizedTest
    @CsvSource({"ftc_06, 4", "ftc_10, 3", "stc_06, 4", "stc_07, 6"})
    void lowerRowsOfCompositeFramesAreTheTighterOnes(String model, int frames) {
        Map<Long, BigDecimal> magnitudes =
                read(model).tolerances().stream().collect(Collectors.toMap(Tolerance::id, Tolerance::magnitude));
        assertThat(read(model).tolerances())
                .filteredOn(row -> row.compositeRow() != null && row.compositeRow() == 2)
                .hasSize(frames)
                .allSatisfy(row -> assertThat(row.magnitude()).isLessThan(magnitudes.get(row.compositeFrame())));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            MBDTest01_AH;            11; 1396; m;  ⌖ | ⌀0.127 | A-B-C
            MBDTest01_AP;             4; 1749; mm; ⌖ | ⌀0.127 | A-B-C
            MBDTest01_BL;             3; 1557; mm; ⌖ | ⌀0.127 Ⓜ | A | B | C
            DO-214_AB_with_gdt.stp;   3; 1336; mm; ⌖ | 0.13 Ⓛ | C Ⓜ | B | A
            DO-214_AB_with_gdt_b_epm; 3; 1336; mm; ⌖ | 0.13 Ⓛ | C Ⓜ | B | A
            MO-211_AA;                3;  639; mm; ⌓ | 0.25 | C
            """)
    void otherExportsGiveTheirValuesWithTheBuiltInSchema(String file, int count, long id, String unit, String text) {
        List<Tolerance> tolerances = read(file).tolerances();
        assertThat(tolerances).hasSize(count).allMatch(tolerance -> tolerance.magnitude() != null);
        assertThat(tolerances)
                .filteredOn(tolerance -> tolerance.id() == id)
                .singleElement()
                .satisfies(tolerance -> {
                    assertThat(tolerance.unit()).isEqualTo(unit);
                    assertThat(tolerance.text()).isEqualTo(text);
                });
    }

    @Test
    void publishedSchemaGivesTheSameFrames() throws IOException {
        Stepstream published = Documents.STEPSTREAM.withSchema(
                Corpus.path("schemas/ap242e2_mim_lf.exp").toString());
        Pmi pmi = published.pmi(file("ftc_10"));
        assertThat(pmi.tolerances())
                .usingRecursiveComparison()
                .isEqualTo(read("ftc_10").tolerances());
        assertThat(pmi.datumTargets())
                .usingRecursiveComparison()
                .isEqualTo(read("ftc_10").datumTargets());
        assertThat(pmi.unmapped()).isEmpty();
    }

    /** Returns the frame in the table's notation. It is built from the fields, not from {@code text()}. */
    private static String asNist(Tolerance tolerance) {
        String zone = tolerance.zone() == null ? "" : tolerance.zone();
        StringBuilder frame = new StringBuilder(zone.equals("spherical") ? "S∅" : zone.contains("cylind") ? "∅" : "");
        frame.append(round(tolerance.magnitude()));
        UnitBasis basis = tolerance.perUnit();
        if (basis != null) {
            frame.append(" / ").append(round(basis.size()));
            frame.append(basis.secondSize() == null ? "" : " X " + round(basis.secondSize()));
        }
        for (String modifier : tolerance.modifiers()) {
            if (!modifier.equals("all_around")) {
                frame.append(
                        modifier.equals("projected") ? " (P)" + round(tolerance.projectedLength()) : sign(modifier));
            }
        }
        tolerance.datums().forEach(datum -> frame.append(" | ").append(asNist(datum)));
        return frame + (tolerance.modifiers().contains("all_around") ? " (All Around)" : "");
    }

    private static String asNist(DatumReference datum) {
        String base = datum.elements().isEmpty()
                ? datum.label()
                : datum.elements().stream().map(TolerancesCorpusTest::asNist).collect(Collectors.joining("-"));
        return base + datum.modifiers().stream().map(TolerancesCorpusTest::sign).collect(Collectors.joining());
    }

    private static String sign(String modifier) {
        return "(" + modifier.replace("maximum_material_requirement", "M").replace("least_material_requirement", "L")
                + ")";
    }

    private static String round(BigDecimal number) {
        return number.setScale(8, RoundingMode.HALF_EVEN).stripTrailingZeros().toPlainString();
    }
}
