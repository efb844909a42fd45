package io.stepstream.cli;

import io.stepstream.internal.batch.FileResult;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/**
 * A command's standard streams. Text is UTF-8 in every locale.
 *
 * @param text standard output, for lines of text
 * @param columns the width of the terminal on standard error; 0 if standard error is not a terminal
 */
record Terminal(InputStream in, StandardOutput output, PrintWriter text, PrintWriter err, int columns) {
    static Terminal ofProcess() {
        // Java cannot tell whether standard error is a terminal, so the launcher sets this property.
        int columns = Integer.getInteger("stepstream.columns", 0);
        return of(
                System.in, new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err), columns);
    }

    static Terminal of(InputStream in, OutputStream out, OutputStream err) {
        return of(in, out, err, 0);
    }

    private static Terminal of(InputStream in, OutputStream out, OutputStream err, int columns) {
        StandardOutput output = new StandardOutput(out);
        return new Terminal(in, output, writer(output.stream()), writer(err), columns);
    }

    /** Returns standard output, for bytes. */
    OutputStream out() {
        return output.stream();
    }

    /** Prints the failure of a result, if it has one. */
    void printFailure(FileResult result) {
        if (result.failure() != null) {
            err.println(result.failure().describe(result.input().label()));
        }
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }
}
