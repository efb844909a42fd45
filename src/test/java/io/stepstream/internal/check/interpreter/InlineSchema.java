package io.stepstream.internal.check.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Check;
import io.stepstream.Documents;
import io.stepstream.Report;
import io.stepstream.Stepstream;
import io.stepstream.internal.load.DocumentLoader;
import io.stepstream.internal.load.ReadSettings;
import io.stepstream.internal.schema.catalog.Catalog;
import io.stepstream.internal.store.InstanceStore;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Validates a few instances against a schema whose text is part of a test. */
final class InlineSchema {
    private InlineSchema() {}

    static Report validate(Path folder, String declarations, String instances) {
        return validate(Stepstream.create(), folder, declarations, instances);
    }

    static Report validate(Stepstream stepstream, Path folder, String declarations, String instances) {
        return Documents.report(
                stepstream.withSchema(writeSchema(folder, declarations)).withCheck(Check.RULES), document(instances));
    }

    /** Loads the instances without running any rule. The caller closes the store. */
    static InstanceStore load(Path folder, String declarations, String instances) throws IOException {
        ReadSettings settings = new ReadSettings(Catalog.at(folder));
        settings.schema = writeSchema(folder, declarations);
        return Objects.requireNonNull(new DocumentLoader(settings, "test")
                .load(() -> new ByteArrayInputStream(document(instances)))
                .store());
    }

    /** Returns each finding in the form {@code datum.wr4 #57}, and asserts that every rule was evaluated. */
    static List<String> brokenRules(Report report) {
        assertThat(report.notEvaluated()).isEmpty();
        return report.findings().stream()
                .map(finding -> finding.code() + (finding.instance() == null ? "" : " #" + finding.instance()))
                .toList();
    }

    private static String writeSchema(Path folder, String declarations) {
        try {
            Path file = Files.createTempFile(folder, "s", ".exp");
            return Files.writeString(file, "SCHEMA s;\n" + declarations + "\nEND_SCHEMA;")
                    .toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] document(String instances) {
        return Documents.part21(instances).replace("AP242", "S").getBytes(StandardCharsets.UTF_8);
    }
}
