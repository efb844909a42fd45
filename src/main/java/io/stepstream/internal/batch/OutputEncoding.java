package io.stepstream.internal.batch;

import io.stepstream.Compression;
import io.stepstream.Document;
import io.stepstream.Format;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The format and the compression in which results are written. */
public record OutputEncoding(Format format, @Nullable Compression compression) {
    String ending() {
        return format.ending() + (compression == null ? "" : compression.ending());
    }

    void write(Document document, Path file) throws IOException {
        if (compression == null) {
            document.write(format, file);
        } else {
            document.write(format, compression, file);
        }
    }

    void write(Document document, OutputStream out) throws IOException {
        if (compression == null) {
            document.write(format, out);
        } else {
            document.write(format, compression, out);
        }
    }
}
