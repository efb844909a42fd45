package io.stepstream.internal.pipeline.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stepstream.internal.base.io.WriteErrors;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Stores how many workers in a row have crashed while converting one document. The count survives a crash. */
public interface CrashCounter {
    int read() throws IOException;

    void write(int crashCount) throws IOException;

    /** A counter in a file. The file is absent while the count is 0. */
    record InFile(Path file) implements CrashCounter {
        @Override
        public int read() throws IOException {
            String text = Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
            return text.matches("[0-9]") ? Integer.parseInt(text) : 0;
        }

        @Override
        public void write(int crashCount) throws IOException {
            if (crashCount == 0) {
                Files.deleteIfExists(file);
            } else {
                try (OutputStream out = WriteErrors.newOutputStream(file)) {
                    out.write(Integer.toString(crashCount).getBytes(UTF_8));
                }
            }
        }
    }
}
