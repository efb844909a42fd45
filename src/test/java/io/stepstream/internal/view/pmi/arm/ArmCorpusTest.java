package io.stepstream.internal.view.pmi.arm;

import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Corpus;
import io.stepstream.Documents;
import io.stepstream.internal.view.pmi.ArmFile;
import io.stepstream.pmi.Dimension;
import io.stepstream.pmi.Pmi;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("corpus")
class ArmCorpusTest {
    static List<Path> files() {
        return Corpus.files("pmi").stream()
                .filter(file -> !file.toString().endsWith(".csv"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("files")
    void populationIsValidAndEachDimensionIsInItOrNamedAsLeftOut(Path file) throws IOException {
        Pmi pmi = Documents.STEPSTREAM.pmi(file);

        ArmFile arm = ArmFile.valid(pmi);

        List<String> written = arm.outlines("geometric_dimension", "id");
        for (Dimension dimension : pmi.dimensions()) {
            String id = "#" + dimension.id();
            boolean leftOut =
                    arm.warnings().stream().anyMatch(said -> said.matches("a dimension is left out.*" + id + "\\b.*"));
            assertThat(written.contains(Objects.requireNonNullElse(dimension.identifier(), id)))
                    .as("%s in %s", id, arm.warnings())
                    .isNotEqualTo(leftOut);
        }
    }
}
