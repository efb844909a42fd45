package io.stepstream.internal.batch;

import io.stepstream.Document;
import io.stepstream.Report;
import io.stepstream.Stepstream;
import io.stepstream.internal.base.io.FileNames;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.batch.FileResult.Status;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Validates or converts input files, and passes each result to a listener. In a run over several inputs, a failure
 * becomes that input's result and the run continues. With a single input, the failure is thrown.
 */
public final class BatchRunner {
    /** One call of a runner's methods, which {@link ReportFile} can run with a listener of its own. */
    public interface Job {
        BatchSummary run(BatchRunner runner) throws IOException;
    }

    private interface WriteAction {
        void write(Document document) throws IOException;
    }

    private final Stepstream stepstream;
    private final InputStream standardInput;
    private final BatchListener listener;

    public BatchRunner(Stepstream stepstream, InputStream standardInput, BatchListener listener) {
        this.stepstream = stepstream;
        this.standardInput = standardInput;
        this.listener = listener;
    }

    BatchListener listener() {
        return listener;
    }

    BatchRunner withListener(BatchListener replacement) {
        return new BatchRunner(stepstream, standardInput, replacement);
    }

    public BatchSummary validate(List<InputFile> inputs) throws IOException {
        if (inputs.size() == 1) {
            return finishSingleInput(check(inputs.get(0)));
        }
        return BatchExecutor.run(inputs, index -> check(inputs.get(index)), listener);
    }

    public BatchSummary convert(InputFile input, OutputEncoding encoding, OutputStream out) throws IOException {
        return finishSingleInput(convert(input, null, document -> encoding.write(document, out)));
    }

    public BatchSummary convert(InputFile input, OutputEncoding encoding, Path file) throws IOException {
        return finishSingleInput(convert(input, file, document -> encoding.write(document, file)));
    }

    /**
     * Converts the plan's inputs into its folder. Unless {@code force} is set, it skips each unchanged input that an
     * earlier run has converted with the same {@link OptionsFingerprint}.
     */
    public BatchSummary convert(ConversionPlan plan, String optionsFingerprint, boolean force) throws IOException {
        plan.log().createFolder();
        plan.deleteAbandonedFiles();
        return BatchExecutor.run(
                plan.inputs(), index -> convertIfChanged(plan, index, optionsFingerprint, force), listener);
    }

    private FileResult convertIfChanged(ConversionPlan plan, int index, String optionsFingerprint, boolean force)
            throws IOException {
        InputFile input = plan.inputs().get(index);
        Path output = plan.output(index);
        // The fingerprint is taken before reading, so that the next run notices a change during the conversion.
        String fingerprint = !input.isStandardInput() && Files.isRegularFile(input.path())
                ? optionsFingerprint + " " + FileFingerprints.strict(input.path())
                : "";
        ConversionLog.Entry earlier =
                force || fingerprint.isEmpty() ? null : plan.log().findEntry(output);
        if (earlier != null && earlier.fingerprint().equals(fingerprint)) {
            return FileResult.skipped(input, earlier, output);
        }
        FileResult result;
        try (Document document = input.open(stepstream, standardInput)) {
            result = writeAndLog(plan, input, document, output, fingerprint);
        }
        return result.output() == null && Files.isRegularFile(output) ? result.withStaleOutput(output) : result;
    }

    private static FileResult writeAndLog(
            ConversionPlan plan, InputFile input, Document document, Path output, String fingerprint) {
        try {
            return writeUnlessRefused(input, document, output, read -> {
                plan.encoding().write(read, output);
                plan.log().addEntry(output, input, fingerprint, read.report());
            });
        } catch (IOException e) {
            return FileResult.failed(
                    input,
                    "output.unwritable",
                    FileNames.displayName(output) + " cannot be written: " + Messages.describeFailure(e));
        }
    }

    private FileResult check(InputFile input) throws IOException {
        try (Document document = input.open(stepstream, standardInput)) {
            Report report = document.report();
            return FileResult.of(input, report.refused() ? Status.REFUSED : Status.CHECKED, report, null);
        }
    }

    private FileResult convert(InputFile input, @Nullable Path output, WriteAction action) throws IOException {
        try (Document document = input.open(stepstream, standardInput)) {
            return writeUnlessRefused(input, document, output, action);
        }
    }

    private static FileResult writeUnlessRefused(
            InputFile input, Document document, @Nullable Path output, WriteAction action) throws IOException {
        if (document.report().refused()) {
            return FileResult.of(input, Status.REFUSED, document.report(), null);
        }
        action.write(document);
        return FileResult.of(input, Status.CONVERTED, document.report(), output);
    }

    private BatchSummary finishSingleInput(FileResult result) throws IOException {
        listener.onResult(result);
        BatchSummary summary = new BatchSummary();
        summary.add(result);
        return summary;
    }
}
