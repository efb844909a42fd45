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
 * The entry point of the library: reads, validates and converts STEP documents of any size.
 *
 * <pre>{@code
 * Report report = Stepstream.create().convert(Path.of("bracket.stp"), Path.of("bracket.json"));
 * }</pre>
 *
 * <p>A {@code Stepstream} is immutable and thread-safe: each {@code with} method returns a changed copy. It caches the
 * schemas that it has compiled, so reuse one for many documents.
 *
 * <p>An error in a document is not thrown: it is a finding in the {@link Report}. An {@link IOException} means that a
 * file or stream could not be read or written. A {@link io.stepstream.diagnostic.SchemaException} means that a
 * requested schema is missing or invalid.
 */
public final class Stepstream {
    private final ReadSettings settings;

    private Stepstream(ReadSettings settings) {
        this.settings = settings;
    }

    /**
     * Returns a converter with the default settings. It knows the built-in schemas, and those that {@code stepstream
     * schema add} has stored in {@code $STEPSTREAM_HOME} or, without that variable, in the user's data folder.
     */
    public static Stepstream create() {
        return new Stepstream(new ReadSettings(Catalog.at(Catalog.defaultHome())));
    }

    /**
     * Returns a copy that uses this schema, whichever one a document declares.
     *
     * @param pathOrName an EXPRESS file, a folder of EXPRESS files, or the name of a built-in or added schema
     */
    public Stepstream withSchema(String pathOrName) {
        return with(changed -> changed.schema = pathOrName);
    }

    /**
     * Returns a copy that checks at this level. By default, {@link #validate} uses {@link Check#RULES} and all other
     * methods use {@link Check#STRUCTURE}.
     */
    public Stepstream withCheck(Check check) {
        return with(changed -> changed.check = check);
    }

    /**
     * Returns a copy that, if {@code strict} is true, refuses any document that is not both {@linkplain Report#valid
     * valid} and {@linkplain Report#complete completely checked}.
     */
    public Stepstream withStrict(boolean strict) {
        return with(changed -> changed.strict = strict);
    }

    /**
     * Returns a copy that decodes the unescaped non-ASCII bytes in Part 21 strings with this code page, such as GBK or
     * Shift_JIS.
     *
     * @throws IllegalArgumentException if the code page is not compatible with ASCII
     */
    public Stepstream withEncoding(Charset encoding) {
        CodePages.requireAsciiCompatible(encoding);
        return with(changed -> changed.encoding = encoding);
    }

    /**
     * Returns a copy that, if {@code all} is true, lists every finding. By default, the first 100 findings of each code
     * are listed and the rest are only counted.
     */
    public Stepstream withAllFindings(boolean all) {
        return with(changed -> changed.allFindings = all);
    }

    /**
     * Returns a copy that ignores these codes, in addition to those of earlier calls. Their findings do not make a
     * document invalid, and their entries are left out of {@link Report#notEvaluated()}; {@link Report#ignored()}
     * counts both. An error that makes a document unreadable is never ignored.
     *
     * @param codes codes such as {@code datum.wr4}, or wildcards such as {@code datum.*}, which matches every code that
     *     starts with {@code datum.}; case is ignored
     * @throws IllegalArgumentException if an argument is neither a code nor a wildcard
     */
    public Stepstream withIgnored(String... codes) {
        return with(changed -> changed.findingPolicy = changed.findingPolicy.with(Treatment.IGNORE, List.of(codes)));
    }

    /**
     * Returns a copy that reports the errors with these codes as warnings. If a finding matches both this method and
     * {@link #withIgnored}, an exact code wins over a wildcard, and in a tie the finding is a warning.
     *
     * @param codes codes or wildcards, as for {@link #withIgnored}
     * @throws IllegalArgumentException if an argument is neither a code nor a wildcard
     */
    public Stepstream withWarned(String... codes) {
        return with(changed -> changed.findingPolicy = changed.findingPolicy.with(Treatment.WARN, List.of(codes)));
    }

    /**
     * Returns a copy with a different value for one of the limits that guard against damaged or hostile input.
     *
     * @param name the limit's name, such as {@code nesting} for the finding {@code limit.nesting}
     * @throws IllegalArgumentException if there is no such limit, or the value is out of its range
     */
    public Stepstream withLimit(String name, long value) {
        return with(changed -> changed.limits = changed.limits.with(Limit.parse(name), value));
    }

    /** Returns a copy that looks for added schemas under this folder instead of {@code $STEPSTREAM_HOME}. */
    public Stepstream withHome(Path home) {
        return with(changed -> changed.catalog = Catalog.at(home));
    }

    /**
     * Returns a copy that keeps the temporary files of large documents in this folder instead of
     * {@code java.io.tmpdir}. A document needs about one and a half times its own size there.
     */
    public Stepstream withTemporaryFolder(Path folder) {
        return with(changed -> changed.temporaryFolder = folder);
    }

    /** Lets tests split even a small document across threads. */
    Stepstream withParallelism(Parallelism parallelism) {
        return with(changed -> changed.parallelism = parallelism);
    }

    /**
     * Detects a file's format from its first bytes, looking inside gzip and zip files too. Returns empty if the content
     * does not look like STEP.
     */
    public static Optional<Format> detect(Path file) throws IOException {
        try (UnpackedInput start =
                UnpackedInput.unpackStart(() -> Files.newInputStream(file), ReadSettings.defaultTemporaryFolder())) {
            return Optional.of(FormatDetector.detect(start));
        } catch (UnreadableInputException refusal) {
            return Optional.empty();
        }
    }

    /**
     * Like {@link #convert(Path, Path, Format)}, but takes the format from the ending of the output's name.
     *
     * @throws IllegalArgumentException if the ending stands for no format
     */
    public Report convert(Path input, Path output) throws IOException {
        Format format = Format.ofFileName(output.toString())
                .orElseThrow(() -> new IllegalArgumentException("the ending of " + output + " names no format"));
        return convert(input, output, format);
    }

    /**
     * Converts a file, and by default checks its structure. The output is compressed if its name has an ending such as
     * {@code .gz}. If the document is {@linkplain Report#refused() refused}, nothing is written.
     */
    public Report convert(Path input, Path output, Format format) throws IOException {
        try (Document document = open(input)) {
            if (!document.report().refused()) {
                document.write(format, output);
            }
            return document.report();
        }
    }

    /** Checks a file, by default including the rules of its schema. */
    public Report validate(Path input) throws IOException {
        Stepstream checking = settings.check == null ? withCheck(Check.RULES) : this;
        try (Document document = checking.open(input)) {
            return document.report();
        }
    }

    /**
     * Returns a file's PMI (product and manufacturing information): dimensions, tolerances, datums and edge shapes. To
     * get the report too, or all lengths in one unit, use {@link #open(Path)} and the methods of {@link Document}.
     *
     * @throws RefusedException if the document is {@linkplain Report#refused() refused}
     */
    public Pmi pmi(Path input) throws IOException {
        try (Document document = open(input)) {
            if (document.report().refused()) {
                throw new RefusedException(document.report());
            }
            return document.pmi();
        }
    }

    /**
     * Reads a file, and by default checks its structure. A refused document is returned too, so test
     * {@link Report#refused()} before using it. Close the document to delete its temporary files.
     */
    public Document open(Path file) throws IOException {
        return open(file, file.toString());
    }

    /** Like {@link #open(Path)}, but the report uses the given name instead of the path. */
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

    /** Like {@link #open(Path, String)}, but reads a stream to its end. The stream is left open. */
    public Document open(InputStream in, String name) throws IOException {
        try (Spool spool = Spool.of(settings.temporaryFolder, in)) {
            return load(spool::stream, name);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private Document load(ByteSource source, String name) throws IOException {
        return new Document(new DocumentLoader(settings, name).load(source), settings.parallelism);
    }

    private Stepstream with(Consumer<ReadSettings> change) {
        ReadSettings changed = settings.copy();
        change.accept(changed);
        return new Stepstream(changed);
    }
}
