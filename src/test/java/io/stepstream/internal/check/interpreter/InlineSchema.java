package io.stepstream.internal.check.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Check;
import io.stepstream.Documents;
import io.stepstream.Report;
import io.stepstream.Stepstream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Validates a few instances against a schema whose text is part of a test. */
final class InlineSchema {
    private InlineSchema() {}

    static Report validate(Path folder, String declarations, String instances) {
        return validate(Stepstream.create(), folder, declarations, instances);
    }

    static Report validate(Stepstream stepstream, Path folder, String declarations, String instances) {
        try {
            Path schema = Files.writeString(
                    Files.createTempFile(folder, "s", ".exp"), "SCHEMA s;\n" + declarations + "\nEND_SCHEMA;");
            return Documents.report(
                    stepstream.withSchema(schema.toString()).withCheck(Check.RULES),
                    Documents.part21(instances).replace("AP242", "S").getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns each finding in the form {@code datum.wr4 #57}, and asserts that every rule was evaluated. */
    static List<String> brokenRules(Report report) {
        assertThat(report.notEvaluated()).isEmpty();
        return report.findings().stream()
                .map(finding -> finding.code() + (finding.instance() == null ? "" : " #" + finding.instance()))
                .toList();
    }
}
