package io.stepstream.cli;

import io.stepstream.batch.Listener;
import io.stepstream.batch.Result;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Prints results, above a bar where there are several and standard error is a terminal. */
final class Progress implements Listener, AutoCloseable {
    private final Consumer<Result> printer;
    private final @Nullable ProgressLine line;

    private Progress(Consumer<Result> printer, @Nullable ProgressLine line) {
        this.printer = printer;
        this.line = line;
    }

    static Progress of(Terminal terminal, int files, Consumer<Result> printer) {
        return new Progress(printer, files > 1 && terminal.columns() > 0 ? new ProgressLine(terminal, files) : null);
    }

    @Override
    public void advanced() {
        if (line != null) {
            line.step();
        }
    }

    @Override
    public void finished(Result result) {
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
