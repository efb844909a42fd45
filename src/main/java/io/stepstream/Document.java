package io.stepstream;

import io.stepstream.internal.base.concurrent.Parallelism;
import io.stepstream.internal.base.io.AtomicFile;
import io.stepstream.internal.format.DocumentWriter;
import io.stepstream.internal.format.ParallelWriter;
import io.stepstream.internal.format.container.CompressedOutput;
import io.stepstream.internal.format.json.JsonWriter;
import io.stepstream.internal.format.part21.Part21Writer;
import io.stepstream.internal.format.part28.write.Part28Writer;
import io.stepstream.internal.load.LoadedDocument;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.store.InstanceStore;
import io.stepstream.internal.store.SharedStore;
import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.HeaderEntity;
import io.stepstream.internal.store.instance.Instance;
import io.stepstream.internal.store.instance.InstanceTypes;
import io.stepstream.internal.store.instance.ToleratedInstances;
import io.stepstream.internal.view.pmi.PmiView;
import io.stepstream.internal.view.product.ProductsView;
import io.stepstream.internal.view.spi.DocumentAccess;
import io.stepstream.model.Value;
import io.stepstream.pmi.LengthUnit;
import io.stepstream.pmi.Pmi;
import io.stepstream.product.Products;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A document that has been read and checked. Its instances lie in temporary files, not on the heap, until it is closed.
 * Several threads may read and write it at once. If its report says refused, all else throws IllegalStateException.
 */
public final class Document implements Closeable {
    static {
        DocumentAccess.register(new DocumentAccess() {
            @Override
            protected SharedStore storeOf(Document document) {
                return document.requireStore();
            }
        });
    }

    private final Report report;
    private final @Nullable Format format;
    private final Header header;
    private final boolean usesFallbackSchema;
    private final Parallelism parallelism;
    private final @Nullable SharedStore store;

    Document(LoadedDocument loaded, Parallelism parallelism) {
        this.parallelism = parallelism;
        this.report = new Report(loaded);
        this.format = loaded.format();
        this.header = loaded.header();
        this.usesFallbackSchema = loaded.usesFallbackSchema();
        InstanceStore instances = loaded.store();
        this.store = instances == null ? null : new SharedStore(instances, loaded.name());
    }

    /** Returns what reading and checking found. */
    public Report report() {
        return report;
    }

    /** Returns the input's format, if it has one. */
    public Optional<Format> format() {
        return Optional.ofNullable(format);
    }

    /** Returns the values of the first header entity of a name, such as {@code file_name}, in Part 21's order. */
    public Optional<List<Value>> header(String entity) {
        requireStore();
        return header.entities().stream()
                .filter(candidate -> candidate.type().equalsIgnoreCase(entity))
                .map(HeaderEntity::parameters)
                .findFirst();
    }

    /**
     * Returns the instances in the order of the input, each read when it is needed. The stream throws
     * IllegalStateException if it is used after the document is closed.
     */
    public Stream<EntityInstance> instances() {
        InstanceTypes types = requireStore().useUnchecked(InstanceStore::types);
        return StreamSupport.stream(
                        Spliterators.spliteratorUnknownSize(requireStore().iterator(), Spliterator.ORDERED), false)
                .map(instance -> new EntityInstance(instance, types));
    }

    /** Returns the instance with this number. */
    public Optional<EntityInstance> instance(long id) {
        return requireStore()
                .useUnchecked(open ->
                        Optional.ofNullable(open.get(id)).map(instance -> new EntityInstance(instance, open.types())));
    }

    /** Returns the dimensions, tolerances, datums and edge shapes, each in the unit that the document gives it. */
    public Pmi pmi() throws IOException {
        return PmiView.read(this, null);
    }

    /** As {@link #pmi()}, with all lengths in one unit. */
    public Pmi pmi(LengthUnit unit) throws IOException {
        return PmiView.read(this, unit);
    }

    /** Returns the parts, their versions and the assembly tree. */
    public Products products() throws IOException {
        return ProductsView.read(this);
    }

    /** Writes the document to a file, which gets its name only when it is whole, and is packed if that name says so. */
    public void write(Format target, Path file) throws IOException {
        Optional<Compression> compression = Compression.ofFileName(file.toString());
        if (compression.isPresent()) {
            write(target, compression.get(), file);
        } else {
            requireStore();
            AtomicFile.write(file, out -> write(target, out));
        }
    }

    /** Writes the document to a packed file, which gets its name only when it is whole. */
    public void write(Format target, Compression compression, Path file) throws IOException {
        requireStore();
        String entry = entryName(String.valueOf(file.getFileName()), target);
        AtomicFile.write(file, out -> CompressedOutput.write(compression, entry, packed -> write(target, packed), out));
    }

    /** Writes the document, packed, to a stream, which is flushed and left open. */
    public void write(Format target, Compression compression, OutputStream out) throws IOException {
        requireStore();
        CompressedOutput.write(compression, entryName("document", target), packed -> write(target, packed), out);
    }

    /** Writes the document to a stream, which is flushed and left open. */
    public void write(Format target, OutputStream out) throws IOException {
        requireStore().use(open -> {
            ParallelWriter.write(open, header, parallelism, stream -> createWriter(target, stream, open), out);
            return out;
        });
    }

    /** Frees the temporary files. A call that another thread has begun on this document still finishes. */
    @Override
    public void close() throws IOException {
        if (store != null) {
            store.close();
        }
    }

    private static String entryName(String archive, Format target) {
        String name = CompressedOutput.entryName(archive);
        return Format.ofFileName(name).equals(Optional.of(target)) ? name : name + target.ending();
    }

    private DocumentWriter createWriter(Format target, OutputStream out, InstanceStore store) {
        Dictionary dictionary = store.types().dictionary();
        // All that the check tolerates it lists as not evaluated, so a complete one spares the writer the search,
        // unless it is complete only because something was ignored.
        boolean noneTolerated = report.complete() && report.ignored().isEmpty() && report.check() != Check.SYNTAX;
        Predicate<Instance> tolerated =
                noneTolerated ? instance -> false : new ToleratedInstances(dictionary, usesFallbackSchema);
        return switch (target) {
            case P21 -> new Part21Writer(out, dictionary);
            case XML -> new Part28Writer(out, dictionary, store, tolerated);
            case JSON, JSONL -> new JsonWriter(out, dictionary, target == Format.JSONL, tolerated);
        };
    }

    /** Throws an IllegalStateException if the document was refused or is closed. */
    private SharedStore requireStore() {
        if (store == null || report.refused()) {
            throw new IllegalStateException(report.name() + " was refused");
        }
        store.requireOpen();
        return store;
    }
}
