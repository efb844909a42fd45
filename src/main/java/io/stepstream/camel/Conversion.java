package io.stepstream.camel;

import io.stepstream.Document;
import io.stepstream.Format;
import io.stepstream.Stepstream;
import io.stepstream.diagnostic.SchemaException;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A document's verdict, and its results in the spool, of which a rejected one has none. Closing it removes them.
 *
 * @param results the spool file of each format, in the order in which they were asked for
 */
record Conversion(String name, Verdict verdict, Map<Format, Path> results) implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(Conversion.class);

    static Conversion rejected(String name, Verdict verdict) {
        return new Conversion(name, verdict, Map.of());
    }

    /** Whatever the document itself causes ends as a verdict, so that it cannot hold up the next one. */
    static Conversion of(Stepstream stepstream, Path file, String name, List<Format> formats, Path spool)
            throws IOException {
        if (!Files.isReadable(file)) {
            return rejected(name, Verdict.unread("input.unreadable", "the file is gone, or may not be read"));
        }
        try (Document document = stepstream.open(file, name)) {
            Verdict verdict = Verdict.of(document);
            return verdict.rejected()
                    ? rejected(name, verdict)
                    : new Conversion(name, verdict, write(document, formats, spool));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (SchemaException e) {
            throw e;
        } catch (OutOfMemoryError e) {
            return rejected(
                    name,
                    Verdict.unread(
                            "worker.memory",
                            "the worker ran out of memory; give it more with -Xmx in JAVA_OPTS, and send the document again"));
        } catch (RuntimeException | StackOverflowError e) {
            LOG.error("Converting {} failed", name, e);
            return rejected(
                    name,
                    Verdict.unread(
                            "worker.defect",
                            "stepstream failed on this document (" + e + "); the worker's log has the details"));
        }
    }

    private static Map<Format, Path> write(Document document, List<Format> formats, Path spool) throws IOException {
        Map<Format, Path> results = new LinkedHashMap<>();
        try {
            for (Format format : formats) {
                Path result = results.computeIfAbsent(format, f -> spool.resolve(UUID.randomUUID() + f.ending()));
                try (OutputStream out = Files.newOutputStream(result)) {
                    document.write(format, out);
                }
            }
            return results;
        } catch (IOException | RuntimeException | Error e) {
            delete(results);
            throw e;
        }
    }

    private static void delete(Map<Format, Path> results) throws IOException {
        for (Path result : results.values()) {
            Files.deleteIfExists(result);
        }
    }

    @Override
    public void close() throws IOException {
        delete(results);
    }
}
