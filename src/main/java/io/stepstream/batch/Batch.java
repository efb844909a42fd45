package io.stepstream.batch;

import io.stepstream.Document;
import io.stepstream.Report;
import io.stepstream.Stepstream;
import io.stepstream.batch.Result.Status;
import io.stepstream.diagnostic.Wording;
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
public record Batch(Stepstream stepstream, InputStream standard, Listener listener) {
    /** One of the things that a batch can do. */
    public interface Job {
        Summary runIn(Batch batch) throws IOException;
    }

    private interface Writing {
        void write(Document document) throws IOException;
    }

    public Summary validate(List<Input> inputs) throws IOException {
        if (inputs.size() == 1) {
            return only(check(inputs.get(0)));
        }
        return Workers.run(inputs, index -> check(inputs.get(index)), listener);
    }

    public Summary convert(Input input, Target target, OutputStream out) throws IOException {
        return only(convert(input, null, document -> target.write(document, out)));
    }

    public Summary convert(Input input, Target target, Path file) throws IOException {
        return only(convert(input, file, document -> target.write(document, file)));
    }

    /** Converts into a folder what has not been converted there by this {@link Recipe}, or with force, all. */
    public Summary convert(Plan plan, String recipe, boolean force) throws IOException {
        plan.ledger().create();
        return Workers.run(plan.inputs(), index -> update(plan, index, recipe, force), listener);
    }

    private Result update(Plan plan, int index, String recipe, boolean force) throws IOException {
        Input input = plan.inputs().get(index);
        Path output = plan.output(index);
        // Taken before reading, so that a change during the conversion shows in the next run.
        String origin = !input.isStandard() && Files.isRegularFile(input.path())
                ? recipe + " " + Stamps.strict(input.path())
                : "";
        Ledger.Entry earlier = force || origin.isEmpty() ? null : plan.ledger().entry(output);
        if (earlier != null && earlier.origin().equals(origin)) {
            return Result.skipped(input, earlier, output);
        }
        Result result;
        try (Document document = input.open(stepstream, standard)) {
            result = store(plan, input, document, output, origin);
        }
        return result.output() == null && Files.isRegularFile(output) ? result.leaving(output) : result;
    }

    private static Result store(Plan plan, Input input, Document document, Path output, String origin) {
        try {
            return finish(input, document, output, read -> {
                plan.target().write(read, output);
                plan.ledger().enter(output, input, origin, read.report());
            });
        } catch (IOException e) {
            return Result.failed(
                    input, "output.unwritable", FileNames.shown(output) + " cannot be written: " + Wording.cause(e));
        }
    }

    private Result check(Input input) throws IOException {
        try (Document document = input.open(stepstream, standard)) {
            Report report = document.report();
            return Result.of(input, report.refused() ? Status.REFUSED : Status.CHECKED, report, null);
        }
    }

    private Result convert(Input input, @Nullable Path output, Writing writing) throws IOException {
        try (Document document = input.open(stepstream, standard)) {
            return finish(input, document, output, writing);
        }
    }

    private static Result finish(Input input, Document document, @Nullable Path output, Writing writing)
            throws IOException {
        if (document.report().refused()) {
            return Result.of(input, Status.REFUSED, document.report(), null);
        }
        writing.write(document);
        return Result.of(input, Status.CONVERTED, document.report(), output);
    }

    private Summary only(Result result) throws IOException {
        listener.finished(result);
        Summary summary = new Summary();
        summary.add(result);
        return summary;
    }
}
