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
 * A command's standard streams. Data goes to {@code out} as bytes, so that a failed write is an exception; text is
 * UTF-8 in every locale.
 *
 * @param columns the width of the screen that standard error goes to; 0 where it goes to none
 */
record Terminal(InputStream in, OutputStream out, PrintWriter text, PrintWriter err, int columns) {
    static Terminal ofProcess() {
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        // Java cannot tell whether standard error is a terminal, so the launcher says so.
        int columns = Integer.getInteger("stepstream.columns", 0);
        return new Terminal(System.in, out, writer(out), writer(new FileOutputStream(FileDescriptor.err)), columns);
    }

    static Terminal of(InputStream in, OutputStream out, OutputStream err) {
        return new Terminal(in, out, writer(out), writer(err), 0);
    }

    /** Prints why an input could not be read or its result not be written, if that happened. */
    void printFailure(FileResult result) {
        if (result.fault() != null) {
            err.println(result.fault().describe(result.input().label()));
        }
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }
}
