package io.stepstream.internal.pipeline.worker;

import io.stepstream.Document;
import io.stepstream.Format;
import io.stepstream.Stepstream;
import io.stepstream.diagnostic.SchemaException;
import io.stepstream.internal.pipeline.kafka.Topic;
import io.stepstream.internal.pipeline.publication.DocumentStatus;
import io.stepstream.internal.pipeline.publication.OutputOptions;
import io.stepstream.internal.pipeline.publication.Publication;
import io.stepstream.internal.pipeline.publication.ResultFiles;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A document's status and its spooled results. A rejected document has no results. Closing this deletes the files. */
public final class Conversion implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(Conversion.class);
    private static final String OUT_OF_MEMORY = "worker.memory";

    private final String name;
    private final DocumentStatus status;
    private final List<Publication.Payload> payloads;
    private final List<Topic> topics;
    private final Map<Format, Path> documents;
    private final @Nullable ResultFiles files;

    private Conversion(
            String name,
            DocumentStatus status,
            List<Publication.Payload> payloads,
            List<Topic> topics,
            Map<Format, Path> documents,
            @Nullable ResultFiles files) {
        this.name = name;
        this.status = status;
        this.payloads = payloads;
        this.topics = topics;
        this.documents = documents;
        this.files = files;
    }

    public static Conversion rejected(String name, DocumentStatus status) {
        return new Conversion(name, status, List.of(), List.of(), Map.of(), null);
    }

    /**
     * Reads and checks a document, and spools its results. Any failure that the document itself causes becomes a
     * rejection, so that it cannot block the next document.
     */
    public static Conversion of(Stepstream stepstream, Path file, String name, OutputOptions options, Path spool)
            throws IOException {
        if (!Files.isReadable(file)) {
            return rejected(
                    name, DocumentStatus.unreadable("input.unreadable", "the file is gone, or may not be read"));
        }
        try (Document document = stepstream.open(file, name)) {
            DocumentStatus status = DocumentStatus.of(document);
            return status.rejected() ? rejected(name, status) : spoolResults(name, status, document, options, spool);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (SchemaException e) {
            throw e;
        } catch (OutOfMemoryError e) {
            return rejected(
                    name,
                    DocumentStatus.unreadable(
                            OUT_OF_MEMORY,
                            "the worker ran out of memory; give it more with -Xmx in JAVA_OPTS, and send the document again"));
        } catch (RuntimeException | StackOverflowError e) {
            rethrowIfEnvironmental(e);
            LOG.error("Converting {} failed", name, e);
            return rejected(
                    name,
                    DocumentStatus.unreadable(
                            "worker.defect",
                            "stepstream failed on this document (" + e + "); the worker's log has the details"));
        }
    }

    /** Throws if the real cause is a disk failure or a shutdown, which must not be blamed on the document. */
    private static void rethrowIfEnvironmental(Throwable failure) throws IOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("the worker is stopping");
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            // The other subclasses of IOException come from parsers and decoders, and are about the content.
            if (cause.getClass() == IOException.class || cause instanceof FileSystemException) {
                throw (IOException) cause;
            }
        }
    }

    boolean ranOutOfMemory() {
        return status.counts().containsKey(OUT_OF_MEMORY);
    }

    String name() {
        return name;
    }

    public DocumentStatus status() {
        return status;
    }

    /** Returns what the publications have to send, in their order. */
    List<Publication.Payload> payloads() {
        return payloads;
    }

    /** Returns the topics of the requested publications. */
    List<Topic> topics() {
        return topics;
    }

    /** Returns the file of each requested format. */
    Map<Format, Path> documents() {
        return documents;
    }

    /** Returns the size of all its files. */
    long bytes() throws IOException {
        return files == null ? 0 : files.bytes();
    }

    private static Conversion spoolResults(
            String name, DocumentStatus status, Document document, OutputOptions options, Path spool)
            throws IOException {
        ResultFiles files = new ResultFiles(spool);
        List<Publication.Payload> payloads = new ArrayList<>();
        try {
            for (Publication publication : options.requested()) {
                publication.spool(document, options, files).ifPresent(payloads::add);
            }
        } catch (IOException | RuntimeException | Error e) {
            files.close();
            throw e;
        }
        return new Conversion(name, status, payloads, options.topics(), files.converted(options.formats()), files);
    }

    @Override
    public void close() throws IOException {
        if (files != null) {
            files.close();
        }
    }
}
