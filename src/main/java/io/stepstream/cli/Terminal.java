package io.stepstream.cli;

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
 */
record Terminal(InputStream in, OutputStream out, PrintWriter text, PrintWriter err) {
    static Terminal ofProcess() {
        return of(System.in, new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err));
    }

    static Terminal of(InputStream in, OutputStream out, OutputStream err) {
        return new Terminal(in, out, writer(out), writer(err));
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }
}
