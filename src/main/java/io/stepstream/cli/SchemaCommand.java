package io.stepstream.cli;

import io.stepstream.diagnostic.SchemaException;
import io.stepstream.internal.base.io.AtomicFile;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.format.json.schema.JsonSchema;
import io.stepstream.internal.format.part28.xsd.XsdFiles;
import io.stepstream.internal.schema.catalog.Catalog;
import io.stepstream.internal.schema.dictionary.Dictionary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "schema",
        header = "Lists and adds EXPRESS schemas, and derives XSD and JSON Schema.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  stepstream schema add ap242_mim_lf.exp",
            "  stepstream schema xsd --schema ap214 -o xsd/",
            "  stepstream schema json-schema --schema IFC4.exp > ifc4.schema.json"
        })
final class SchemaCommand {
    /** The options of {@code xsd} and {@code json-schema}: the EXPRESS schema to derive from, and the output. */
    static final class DerivationOptions {
        @Parameters(arity = "0..1", paramLabel = "PATH|NAME", description = "The same as --schema.")
        private @Nullable String operand;

        @Option(
                names = "--schema",
                paramLabel = "PATH|NAME",
                description = "An EXPRESS file, a folder or a known schema. By default the built-in one for AP242.")
        private @Nullable String schema;

        @Option(
                names = {"-o", "--output"},
                paramLabel = "FILE|DIR",
                description = "Where to write. By default, standard output.")
        private @Nullable Path output;

        @Mixin
        HelpOption help = new HelpOption();

        Dictionary dictionary() throws IOException {
            // The positional argument wins, because the option may come from the environment.
            return catalog().resolve(operand != null ? operand : schema != null ? schema : "stepstream_mim");
        }

        /**
         * Returns the file to write, or null for standard output. {@code -o} names a file if it has the given ending
         * and is not an existing folder. Otherwise it names a folder, in which the file gets the given name.
         */
        @Nullable
        Path file(String ending, String name) {
            boolean isFile = output == null || (output.toString().endsWith(ending) && !Files.isDirectory(output));
            return isFile || output == null ? output : output.resolve(name);
        }
    }

    private final Terminal terminal;

    @Mixin
    HelpOption help = new HelpOption();

    SchemaCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Command(name = "list", description = "Lists the built-in and the added schemas.")
    int list(@Mixin HelpOption helpOption) throws IOException {
        for (Catalog.Entry entry : catalog().list()) {
            print(entry.builtIn() ? "built in" : "added", entry);
        }
        return ExitStatus.DONE;
    }

    @Command(
            name = "add",
            description = "Keeps a copy of a schema under $STEPSTREAM_HOME, for all files that declare it from now on.")
    int add(
            @Parameters(arity = "1..*", paramLabel = "PATH", description = "A long form, or a folder of short forms.")
                    List<Path> paths,
            @Mixin HelpOption helpOption)
            throws IOException {
        int status = ExitStatus.DONE;
        for (Path path : paths) {
            if (!Files.exists(path)) {
                throw new NoSuchFileException(path.toString());
            }
            try {
                catalog().add(path).forEach(entry -> print("added", entry));
            } catch (SchemaException error) {
                terminal.err().println(Messages.printable(String.valueOf(error.getMessage())));
                status = ExitStatus.REFUSED;
            }
        }
        return status;
    }

    @Command(
            name = "xsd",
            description =
                    "Derives the XSD of Part 28 documents. With -o, the schemas that it imports are written beside it.")
    int xsd(@Mixin DerivationOptions options) throws IOException {
        Dictionary dictionary = options.dictionary();
        Path file = options.file(".xsd", XsdFiles.fileName(dictionary));
        if (file == null) {
            XsdFiles.writeDictionaryXsd(dictionary, terminal.out());
        } else {
            XsdFiles.writeImports(file.resolveSibling(""));
            AtomicFile.write(file, out -> XsdFiles.writeDictionaryXsd(dictionary, out));
        }
        return ExitStatus.DONE;
    }

    @Command(name = "json-schema", description = "Derives the JSON Schema of JSON documents.")
    int jsonSchema(@Mixin DerivationOptions options) throws IOException {
        Dictionary dictionary = options.dictionary();
        Path file = options.file(".json", JsonSchema.fileName(dictionary));
        if (file == null) {
            JsonSchema.write(dictionary, terminal.out());
        } else {
            AtomicFile.write(file, out -> JsonSchema.write(dictionary, out));
        }
        return ExitStatus.DONE;
    }

    private void print(String origin, Catalog.Entry entry) {
        terminal.text().println(entry.id().describe() + ": " + origin + ", " + entry.entities() + " entities");
        List<String> names = entry.acceptedNames();
        String more = names.size() > 4 ? " and " + (names.size() - 4) + " more" : "";
        if (!names.isEmpty()) {
            terminal.text().println("  for " + String.join(", ", names.subList(0, Math.min(4, names.size()))) + more);
        }
    }

    private static Catalog catalog() {
        return Catalog.at(Catalog.defaultHome());
    }
}
