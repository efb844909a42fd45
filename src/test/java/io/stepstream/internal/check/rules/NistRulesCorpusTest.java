package io.stepstream.internal.check.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Check;
import io.stepstream.Corpus;
import io.stepstream.Report;
import io.stepstream.Stepstream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Validates each of NIST's files against the published schema of its own edition of AP242. */
@Tag("corpus")
class NistRulesCorpusTest {
    private static final List<String> DATUM_RULES =
            List.of("datum.wr3", "datum.wr4", "general_datum_reference.wr1", "general_datum_reference.wr2");
    private static final Map<String, Map<String, Long>> BROKEN = Map.of(
            "nist_ctc_05_asme1_ap242-e1.stp",
            Map.of(
                    "datum.wr3",
                    4L,
                    "datum.wr4",
                    4L,
                    "general_datum_reference.wr1",
                    2L,
                    "general_datum_reference.wr2",
                    5L),
            "nist_stc_07_asme1_ap242-e3.stp",
            Map.of("datum.wr4", 5L));

    @ParameterizedTest
    @ValueSource(strings = {"e1", "e2", "e3"})
    void runsEveryRuleAndFindsTheBrokenDatums(String edition) throws IOException {
        Stepstream stepstream = Stepstream.create()
                .withCheck(Check.RULES)
                .withSchema(
                        Corpus.path("schemas/ap242" + edition + "_mim_lf.exp").toString());
        List<Path> files = Corpus.files("pmi").stream()
                .filter(file -> file.getFileName().toString().matches("nist_.*_ap242-" + edition + ".*"))
                .toList();

        assertThat(files).isNotEmpty();
        for (Path file : files) {
            String name = file.getFileName().toString();
            Report report = stepstream.validate(file);
            Map<String, Long> counts = new HashMap<>(report.counts());
            counts.keySet().retainAll(DATUM_RULES);

            assertThat(report.notEvaluated()).as(name).isEmpty();
            assertThat(report.complete()).as(name).isTrue();
            assertThat(counts).as(name).isEqualTo(BROKEN.getOrDefault(name, Map.of()));
        }
    }
}
