package io.stepstream.pmi.arm;

import io.stepstream.pmi.Pmi;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes PMI as a Part 21 file of the built-in ARM schema. */
public final class ArmWriter {
    private ArmWriter() {}

    /** Flushes the stream and leaves it open. Returns a warning for each thing that the ARM cannot hold. */
    public static List<String> write(Pmi pmi, OutputStream out) throws IOException {
        throw new IOException("the ARM cannot be written yet");
    }
}
