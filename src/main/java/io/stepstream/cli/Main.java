package io.stepstream.cli;

import io.stepstream.Check;
import io.stepstream.Compression;
import io.stepstream.Format;
import io.stepstream.PmiFormat;
import io.stepstream.diagnostic.SchemaException;
import io.stepstream.internal.base.io.AtomicFile;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.load.CodePages;
import io.stepstream.internal.schema.catalog.Catalog;
import io.stepstream.pmi.LengthUnit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** The entry point of {@code bin/stepstream}. */
@Command(
        name = "stepstream",
        description = "Converts and validates STEP (ISO 10303) data: Part 21, Part 28 XML and JSON.",
        footer = {
            "",
            "Each command has its own --help. Exit status: 0 done; 1 an input was refused or",
            "is invalid; 2 wrong usage; 3 a disk or a broker failed."
        })
public final class Main {
    private static final List<String> COMMANDS =
            List.of("convert", "validate", "pmi", "products", "schema", "run", "send", "get", "completion");

    private static final List<String> READING = List.of("convert", "validate", "pmi", "products");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Main() {}

    public static void main(String[] arguments) {
        prepare(arguments.length > 0 ? arguments[0] : "");
        System.exit(run(Terminal.ofProcess(), System.getenv(), FileNameArguments.exact(arguments)));
    }

    static void prepare(String command) {
        // Picocli would otherwise look for java.sql and Groovy at every start.
        System.setProperty("picocli.converters.excludes", "java.sql.*");
        System.setProperty("picocli.disable.closures", "true");
        Runtime.getRuntime().addShutdownHook(new Thread(AtomicFile::abandonAll));
        // Libraries format numbers and change letter case by the default locale.
        Locale.setDefault(Locale.ROOT);
        if (READING.contains(command)) {
            // Most files need the built-in schema, which takes as long as the command line does.
            Thread schema = new Thread(() -> Catalog.builtIn("ap242"), "stepstream-schema");
            schema.setDaemon(true);
            schema.start();
        }
    }

    static int run(Terminal terminal, String... arguments) {
        return run(terminal, Map.of(), arguments);
    }

    static int run(Terminal terminal, Map<String, String> variables, String... arguments) {
        CommandLine line = commands(terminal, arguments.length > 0 ? arguments[0] : "");
        EnvironmentDefaults environment = new EnvironmentDefaults(variables, List.of(arguments));
        environment.applyTo(line);
        line.setOut(terminal.text())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Format.class, text -> converted(text, Format::parse))
                .registerConverter(PmiFormat.class, text -> converted(text, PmiFormat::parse))
                .registerConverter(LengthUnit.class, text -> converted(text, LengthUnit::parse))
                .registerConverter(Check.class, text -> converted(text, Check::parse))
                .registerConverter(Compression.class, text -> converted(text, Compression::parse))
                .registerConverter(Path.class, text -> converted(text, FileNameArguments::path))
                .registerConverter(Charset.class, text -> converted(text, CodePages::named))
                .setParameterExceptionHandler((fault, given) -> wrongUsage(fault, environment))
                .setExecutionExceptionHandler((fault, command, parsed) -> failed(fault, terminal));
        if (arguments.length == 0) {
            line.usage(terminal.err());
            return ExitStatus.USAGE;
        }
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError e) {
            terminal.err().println("stepstream: out of memory; give Java more, as with JAVA_OPTS=-Xmx2g");
            return ExitStatus.FAILURE;
        } finally {
            terminal.text().flush();
            terminal.err().flush();
        }
    }

    static CommandLine commands(Terminal terminal, String asked) {
        CommandLine line = new CommandLine(new Main());
        line.getCommandSpec()
                .version("stepstream "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
        // Only the command that was asked for is built, so that convert loads nothing of Camel or Kafka.
        boolean named = COMMANDS.contains(asked) && !asked.equals("completion");
        for (String name : named ? List.of(asked) : COMMANDS) {
            line.addSubcommand(name, command(name, terminal));
        }
        return line;
    }

    private static Object command(String name, Terminal terminal) {
        return switch (name) {
            case "convert" -> new ConvertCommand(terminal);
            case "validate" -> new ValidateCommand(terminal);
            case "products" -> new ProductsCommand(terminal);
            case "pmi" -> new PmiCommand(terminal);
            case "schema" -> new SchemaCommand(terminal);
            case "run" -> new RunCommand();
            case "completion" -> new CompletionCommand();
            case "send" -> new SendCommand();
            default -> new GetCommand();
        };
    }

    private static <T> T converted(String text, Function<String, T> parse) {
        try {
            return parse.apply(text);
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    private static int wrongUsage(ParameterException fault, EnvironmentDefaults environment) {
        CommandLine command = fault.getCommandLine();
        command.getErr().println("stepstream: " + Messages.printable(String.valueOf(fault.getMessage())));
        environment.behind(fault).ifPresent(name -> command.getErr().println("The value is that of " + name + "."));
        CommandLine.UnmatchedArgumentException.printSuggestions(fault, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.USAGE;
    }

    private static int failed(Exception thrown, Terminal terminal) throws Exception {
        Exception fault = thrown instanceof UncheckedIOException && thrown.getCause() instanceof IOException cause
                ? cause
                : thrown;
        boolean usage = fault instanceof UsageException
                || fault instanceof SchemaException
                || fault instanceof InvalidPathException
                || fault instanceof NoSuchFileException;
        if (!usage && !(fault instanceof IOException)) {
            throw thrown;
        }
        String message =
                fault instanceof IOException failure ? Messages.cause(failure) : String.valueOf(fault.getMessage());
        terminal.err().println("stepstream: " + Messages.printable(message));
        return usage ? ExitStatus.USAGE : ExitStatus.FAILURE;
    }
}
