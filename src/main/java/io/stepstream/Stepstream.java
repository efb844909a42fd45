package io.stepstream;

import io.stepstream.internal.base.concurrent.Parallelism;
import io.stepstream.internal.base.finding.FindingPolicy.Treatment;
import io.stepstream.internal.base.finding.UnreadableInputException;
import io.stepstream.internal.base.io.ByteSource;
import io.stepstream.internal.base.io.Spool;
import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.format.container.UnpackedInput;
import io.stepstream.internal.load.CodePages;
import io.stepstream.internal.load.DocumentLoader;
import io.stepstream.internal.load.FormatDetector;
import io.stepstream.internal.load.ReadSettings;
import io.stepstream.internal.schema.catalog.Catalog;
import io.stepstream.pmi.Pmi;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The front door: reads, checks and converts STEP documents of any size.
 *
 * <pre>{@code
 * Report report = Stepstream.create().convert(Path.of("bracket.stp"), Path.of("bracket.json"));
 * }</pre>
 *
 * <p>An instance is immutable and safe for threads, and keeps the schemas that it has compiled, so use one for many
 * documents. A fault in a document is a finding in the {@link Report}. An {@link IOException}
 * is the disk's fault, and a {@link io.stepstream.diagnostic.SchemaException} that of a schema that was asked for.
 */
public final class Stepstream {
    private final ReadSettings settings;

    private Stepstream(ReadSettings settings) {
        this.settings = settings;
    }

    /** Returns a converter that knows the built-in schemas and those added under {@code $STEPSTREAM_HOME}. */
    public static Stepstream create() {
        return new Stepstream(new ReadSettings(Catalog.at(Catalog.defaultHome())));
    }

    /** Uses this schema whatever a document declares: an EXPRESS file, a folder of them, or a known schema's name. */
    public Stepstream withSchema(String pathOrName) {
        return with(changed -> changed.schema = pathOrName);
    }

    /** Checks this far, whatever is the default of the method that is called. */
    public Stepstream withCheck(Check check) {
        return with(changed -> changed.check = check);
    }

    /** Refuses a document that is not both valid and completely checked. */
    public Stepstream withStrict(boolean strict) {
        return with(changed -> changed.strict = strict);
    }

    /**
     * Reads raw bytes in Part 21 strings in this code page.
     *
     * @throws IllegalArgumentException if ASCII does not stand for itself in it
     */
    public Stepstream withEncoding(Charset encoding) {
        CodePages.requireAsciiCompatible(encoding);
        return with(changed -> changed.encoding = encoding);
    }

    /** Keeps every finding, where otherwise those after the first 100 of a code are only counted. */
    public Stepstream withAllFindings(boolean all) {
        return with(changed -> changed.allFindings = all);
    }

    /**
     * Leaves findings of these codes out of the verdict, and their entries out of what was not evaluated; {@link
     * Report#ignored} counts both. A code is in any letter case, and {@code datum.*} stands for all with that first
     * word. Each call adds to the earlier ones. What makes a document unreadable is never ignored.
     *
     * @throws IllegalArgumentException if one has not the form of a code
     */
    public Stepstream withIgnored(String... codes) {
        return with(changed -> changed.leniency = changed.leniency.with(Treatment.IGNORE, List.of(codes)));
    }

    /**
     * Reports errors of these codes as warnings. Codes are as for {@link #withIgnored}. Where both name a finding, a
     * code beats a wildcard, and otherwise the warning stays.
     *
     * @throws IllegalArgumentException if one has not the form of a code
     */
    public Stepstream withWarned(String... codes) {
        return with(changed -> changed.leniency = changed.leniency.with(Treatment.WARN, List.of(codes)));
    }

    /**
     * Changes a limit on input, by the name that a refusal gives.
     *
     * @throws IllegalArgumentException if there is no such limit, or it cannot have that value
     */
    public Stepstream withLimit(String name, long value) {
        return with(changed -> changed.limits = changed.limits.with(Limit.parse(name), value));
    }

    /** Looks for added schemas under this folder. */
    public Stepstream withHome(Path home) {
        return with(changed -> changed.catalog = Catalog.at(home));
    }

    /** Spools large documents in this folder, which needs about one and a half times a document's size. */
    public Stepstream withTemporaryFolder(Path folder) {
        return with(changed -> changed.temporaryFolder = folder);
    }

    /** For tests, which share out small documents. */
    Stepstream withParallelism(Parallelism parallelism) {
        return with(changed -> changed.division = parallelism);
    }

    /** Returns the format that a file's first bytes show, also in gzip or zip; nothing if they are not like STEP. */
    public static Optional<Format> detect(Path file) throws IOException {
        try (UnpackedInput start =
                UnpackedInput.startOf(() -> Files.newInputStream(file), ReadSettings.defaultTemporaryFolder())) {
            return Optional.of(FormatDetector.formatOf(start));
        } catch (UnreadableInputException refusal) {
            return Optional.empty();
        }
    }

    /**
     * Converts a file to the format and the compression that the output's name ends in.
     *
     * @throws IllegalArgumentException if the ending names no format
     */
    public Report convert(Path input, Path output) throws IOException {
        Format format = Format.ofFileName(output.toString())
                .orElseThrow(() -> new IllegalArgumentException("the ending of " + output + " names no format"));
        return convert(input, output, format);
    }

    /** Converts a file, checking its structure on the way. If the report says refused, nothing was written. */
    public Report convert(Path input, Path output, Format format) throws IOException {
        try (Document document = open(input)) {
            if (!document.report().refused()) {
                document.write(format, output);
            }
            return document.report();
        }
    }

    /** Checks a file, its rules included. */
    public Report validate(Path input) throws IOException {
        Stepstream checking = settings.check == null ? withCheck(Check.RULES) : this;
        try (Document document = checking.open(input)) {
            return document.report();
        }
    }

    /**
     * Returns a file's dimensions, tolerances, datums and edge shapes. To have its report too, or all lengths in one
     * unit, {@link #open(Path)} it and ask the document.
     *
     * @throws RefusedException if the file is unreadable, or fails under {@link #withStrict}
     */
    public Pmi pmi(Path input) throws IOException {
        try (Document document = open(input)) {
            if (document.report().refused()) {
                throw new RefusedException(document.report());
            }
            return document.pmi();
        }
    }

    /** Reads a file and checks its structure. Close the document to free its temporary files. */
    public Document open(Path file) throws IOException {
        return open(file, file.toString());
    }

    /** As {@link #open(Path)}, under another name in the report. */
    public Document open(Path file, String name) throws IOException {
        if (!Files.isRegularFile(file)) {
            try (InputStream pipe = Files.newInputStream(file)) {
                return open(pipe, name);
            }
        }
        try {
            return load(() -> Files.newInputStream(file), name);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** As {@link #open(Path)}, for a stream, which is read to its end and left open. */
    public Document open(InputStream in, String name) throws IOException {
        try (Spool spool = Spool.of(settings.temporaryFolder, in)) {
            return load(spool::stream, name);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private Document load(ByteSource source, String name) throws IOException {
        return new Document(new DocumentLoader(settings, name).load(source), settings.division);
    }

    private Stepstream with(Consumer<ReadSettings> change) {
        ReadSettings changed = settings.copy();
        change.accept(changed);
        return new Stepstream(changed);
    }
}
