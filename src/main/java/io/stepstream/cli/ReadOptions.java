package io.stepstream.cli;

import io.stepstream.Check;
import io.stepstream.Stepstream;
import io.stepstream.internal.batch.OptionsFingerprint;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads documents. */
final class ReadOptions {
    @Option(
            names = "--schema",
            paramLabel = "PATH|NAME",
            description = "Use this EXPRESS file, folder or known schema, whatever a file declares.")
    private @Nullable String schema;

    @Option(
            names = "--check",
            paramLabel = "LEVEL",
            description = "syntax, structure or rules. Default: rules for validate and run, otherwise structure.")
    private @Nullable Check check;

    @Option(names = "--strict", description = "Refuse a document that is not both valid and completely checked.")
    private boolean strict;

    @Option(
            names = "--ignore",
            paramLabel = "CODE",
            split = ",",
            description = "Only count the findings of this code, such as datum.wr4, or datum.* for all of datum.")
    private List<String> ignored = new ArrayList<>();

    @Option(
            names = "--warn",
            paramLabel = "CODE",
            split = ",",
            description = "Report the errors of this code as warnings.")
    private List<String> warned = new ArrayList<>();

    @Option(
            names = "--encoding",
            paramLabel = "CODEPAGE",
            description = "The code page of raw bytes in Part 21 strings, such as GBK, Shift_JIS or windows-1251.")
    private @Nullable Charset encoding;

    @Option(names = "--all-findings", description = "List every finding, not just the first 100 of each code.")
    private boolean allFindings;

    @Option(
            names = "--limit",
            paramLabel = "NAME=N",
            split = ",",
            description = "Change a limit on input; a refusal gives its name.")
    private Map<String, Long> limits = new LinkedHashMap<>();

    /** Returns a fingerprint of all these options, so that a folder is converted again when one of them changes. */
    String fingerprint() throws IOException {
        return OptionsFingerprint.of(
                schema, check, strict, encoding, allFindings, ignored, warned, new TreeMap<>(limits));
    }

    Stepstream createStepstream(Check defaultCheck) {
        Stepstream stepstream = Stepstream.create()
                .withCheck(check != null ? check : defaultCheck)
                .withStrict(strict)
                .withAllFindings(allFindings);
        try {
            stepstream =
                    stepstream.withIgnored(ignored.toArray(new String[0])).withWarned(warned.toArray(new String[0]));
            stepstream = schema == null ? stepstream : stepstream.withSchema(schema);
            stepstream = encoding == null ? stepstream : stepstream.withEncoding(encoding);
            for (Map.Entry<String, Long> limit : limits.entrySet()) {
                stepstream = stepstream.withLimit(limit.getKey(), limit.getValue());
            }
            return stepstream;
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }
}
