package io.stepstream.cli;

import io.stepstream.internal.batch.BatchListener;
import io.stepstream.internal.batch.FileResult;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Prints each result. With several inputs, and a terminal on standard error, it also shows a progress bar. */
final class ProgressPrinter implements BatchListener, AutoCloseable {
    private final Consumer<FileResult> printer;
    private final @Nullable ProgressLine line;

    private ProgressPrinter(Consumer<FileResult> printer, @Nullable ProgressLine line) {
        this.printer = printer;
        this.line = line;
    }

    static ProgressPrinter of(Terminal terminal, int files, Consumer<FileResult> printer) {
        return new ProgressPrinter(
                printer, files > 1 && terminal.columns() > 0 ? new ProgressLine(terminal, files) : null);
    }

    @Override
    public void onProgress() {
        if (line != null) {
            line.step();
        }
    }

    @Override
    public void onResult(FileResult result) {
        if (line == null) {
            printer.accept(result);
        } else {
            line.printAbove(() -> printer.accept(result));
        }
    }

    @Override
    public void close() {
        if (line != null) {
            line.close();
        }
    }
}
