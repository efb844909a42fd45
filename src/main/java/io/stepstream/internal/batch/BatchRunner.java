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
 * Checks or converts inputs. Among several, one that fails is a result like any other; alone, it is an exception.
 *
 * @param standard standard input
 */
public record BatchRunner(Stepstream stepstream, InputStream standard, BatchListener listener) {
    /** One of the things that a batch can do. */
    public interface Job {
        BatchSummary runIn(BatchRunner batch) throws IOException;
    }

    private interface WriteAction {
        void write(Document document) throws IOException;
    }

    public BatchSummary validate(List<InputFile> inputs) throws IOException {
        if (inputs.size() == 1) {
            return only(check(inputs.get(0)));
        }
        return BatchExecutor.run(inputs, index -> check(inputs.get(index)), listener);
    }

    public BatchSummary convert(InputFile input, OutputEncoding target, OutputStream out) throws IOException {
        return only(convert(input, null, document -> target.write(document, out)));
    }

    public BatchSummary convert(InputFile input, OutputEncoding target, Path file) throws IOException {
        return only(convert(input, file, document -> target.write(document, file)));
    }

    /** Converts into a folder what has not been converted there by this {@link OptionsFingerprint}, or with force, all. */
    public BatchSummary convert(ConversionPlan plan, String recipe, boolean force) throws IOException {
        plan.ledger().create();
        plan.deleteAbandonedFiles();
        return BatchExecutor.run(plan.inputs(), index -> update(plan, index, recipe, force), listener);
    }

    private FileResult update(ConversionPlan plan, int index, String recipe, boolean force) throws IOException {
        InputFile input = plan.inputs().get(index);
        Path output = plan.output(index);
        // Taken before reading, so that a change during the conversion shows in the next run.
        String origin = !input.isStandard() && Files.isRegularFile(input.path())
                ? recipe + " " + FileFingerprints.strict(input.path())
                : "";
        ConversionLog.Entry earlier =
                force || origin.isEmpty() ? null : plan.ledger().entry(output);
        if (earlier != null && earlier.origin().equals(origin)) {
            return FileResult.skipped(input, earlier, output);
        }
        FileResult result;
        try (Document document = input.open(stepstream, standard)) {
            result = store(plan, input, document, output, origin);
        }
        return result.output() == null && Files.isRegularFile(output) ? result.leaving(output) : result;
    }

    private static FileResult store(
            ConversionPlan plan, InputFile input, Document document, Path output, String origin) {
        try {
            return finish(input, document, output, read -> {
                plan.target().write(read, output);
                plan.ledger().enter(output, input, origin, read.report());
            });
        } catch (IOException e) {
            return FileResult.failed(
                    input, "output.unwritable", FileNames.shown(output) + " cannot be written: " + Messages.cause(e));
        }
    }

    private FileResult check(InputFile input) throws IOException {
        try (Document document = input.open(stepstream, standard)) {
            Report report = document.report();
            return FileResult.of(input, report.refused() ? Status.REFUSED : Status.CHECKED, report, null);
        }
    }

    private FileResult convert(InputFile input, @Nullable Path output, WriteAction writing) throws IOException {
        try (Document document = input.open(stepstream, standard)) {
            return finish(input, document, output, writing);
        }
    }

    private static FileResult finish(InputFile input, Document document, @Nullable Path output, WriteAction writing)
            throws IOException {
        if (document.report().refused()) {
            return FileResult.of(input, Status.REFUSED, document.report(), null);
        }
        writing.write(document);
        return FileResult.of(input, Status.CONVERTED, document.report(), output);
    }

    private BatchSummary only(FileResult result) throws IOException {
        listener.finished(result);
        BatchSummary summary = new BatchSummary();
        summary.add(result);
        return summary;
    }
}
