package io.stepstream.camel;

import io.stepstream.Document;
import io.stepstream.Format;
import io.stepstream.PmiFormat;
import io.stepstream.Stepstream;
import io.stepstream.diagnostic.SchemaException;
import io.stepstream.pmi.Pmi;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A document's verdict, and its results in the spool, of which a rejected one has none. Closing it removes them.
 *
 * @param results the spool file of each format, in the order in which they were asked for
 * @param pmi the spool file of its PMI as JSON, if it has any
 */
record Conversion(
        String name,
        Verdict verdict,
        Map<Format, Path> results,
        @Nullable Path pmi) implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(Conversion.class);
    private static final String OUT_OF_MEMORY = "worker.memory";

    static Conversion rejected(String name, Verdict verdict) {
        return new Conversion(name, verdict, Map.of(), null);
    }

    /** Whatever the document itself causes ends as a verdict, so that it cannot hold up the next one. */
    static Conversion of(Stepstream stepstream, Path file, String name, List<Format> formats, Path spool)
            throws IOException {
        if (!Files.isReadable(file)) {
            return rejected(name, Verdict.unread("input.unreadable", "the file is gone, or may not be read"));
        }
        try (Document document = stepstream.open(file, name)) {
            Verdict verdict = Verdict.of(document);
            return verdict.rejected() ? rejected(name, verdict) : spooled(name, verdict, document, formats, spool);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (SchemaException e) {
            throw e;
        } catch (OutOfMemoryError e) {
            return rejected(
                    name,
                    Verdict.unread(
                            OUT_OF_MEMORY,
                            "the worker ran out of memory; give it more with -Xmx in JAVA_OPTS, and send the document again"));
        } catch (RuntimeException | StackOverflowError e) {
            raiseFaultBehind(e);
            LOG.error("Converting {} failed", name, e);
            return rejected(
                    name,
                    Verdict.unread(
                            "worker.defect",
                            "stepstream failed on this document (" + e + "); the worker's log has the details"));
        }
    }

    /** A disk's fault or a stop is not the document's doing, however a library has wrapped it. */
    private static void raiseFaultBehind(Throwable failure) throws IOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("the worker is stopping");
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            // The other subclasses are those of parsers and decoders, which speak of the content.
            if (cause.getClass() == IOException.class || cause instanceof FileSystemException) {
                throw (IOException) cause;
            }
        }
    }

    boolean ranOutOfMemory() {
        return verdict.counts().containsKey(OUT_OF_MEMORY);
    }

    /** The size of all its results. */
    long bytes() throws IOException {
        long bytes = pmi == null ? 0 : Files.size(pmi);
        for (Path result : results.values()) {
            bytes += Files.size(result);
        }
        return bytes;
    }

    private static Conversion spooled(String name, Verdict verdict, Document document, List<Format> formats, Path spool)
            throws IOException {
        Pmi pmi = document.pmi();
        Path pmiFile = pmi.isEmpty() ? null : spool.resolve(UUID.randomUUID() + PmiFormat.JSON.ending());
        Map<Format, Path> results = new LinkedHashMap<>();
        Conversion conversion = new Conversion(name, verdict, results, pmiFile);
        try {
            for (Format format : formats) {
                Path result = results.computeIfAbsent(format, f -> spool.resolve(UUID.randomUUID() + f.ending()));
                try (OutputStream out = Files.newOutputStream(result)) {
                    document.write(format, out);
                }
            }
            if (pmiFile != null) {
                try (OutputStream out = Files.newOutputStream(pmiFile)) {
                    PmiFormat.JSON.write(pmi, out);
                }
            }
            return conversion;
        } catch (IOException | RuntimeException | Error e) {
            conversion.close();
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        for (Path result : results.values()) {
            Files.deleteIfExists(result);
        }
        if (pmi != null) {
            Files.deleteIfExists(pmi);
        }
    }
}
