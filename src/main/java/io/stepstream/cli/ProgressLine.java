package io.stepstream.cli;

import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** The progress bar on a terminal's last line. It is a separate class so that its library loads only when needed. */
final class ProgressLine {
    private static final int MAX_COLUMNS = 100;
    private static final int REDRAW_MILLIS = 200;

    private final PrintWriter err;
    private final ProgressBar bar;
    private String shown = "";
    private boolean closed;

    ProgressLine(Terminal terminal, int files) {
        err = terminal.err();
        bar = new ProgressBarBuilder()
                .setTaskName("files")
                .setInitialMax(files)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(REDRAW_MILLIS)
                .continuousUpdate()
                .setConsumer(
                        new DelegatingProgressBarConsumer(this::show, Math.min(MAX_COLUMNS, terminal.columns() - 1)))
                .build();
    }

    void step() {
        bar.step();
    }

    synchronized void printAbove(Runnable printing) {
        String current = shown;
        show("");
        printing.run();
        show(current);
    }

    void close() {
        synchronized (this) {
            show("");
            closed = true;
        }
        bar.close();
    }

    private synchronized void show(String text) {
        if (!closed && !text.equals(shown)) {
            err.print("\r" + text + "\033[K");
            err.flush();
            shown = text;
        }
    }
}
