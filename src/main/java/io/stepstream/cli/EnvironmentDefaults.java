package io.stepstream.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.IDefaultValueProvider;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Supplies the value of an option from its environment variable, if the command line does not set it. */
final class EnvironmentDefaults implements IDefaultValueProvider {
    /**
     * These options mean something different in each command. Except for {@code run}, only a variable that includes the
     * command's name sets them.
     */
    private static final Set<String> COMMAND_SPECIFIC_OPTIONS = Set.of("--to", "--output");

    private final Map<String, String> variables;
    private final List<String> arguments;

    EnvironmentDefaults(Map<String, String> variables, List<String> arguments) {
        this.variables = variables;
        this.arguments = arguments;
    }

    /** Makes a command and its subcommands read the variables, and adds a line about that to their help. */
    void applyTo(CommandLine command) {
        command.setDefaultValueProvider(this);
        command.getSubcommands().values().forEach(this::applyTo);
        command.getCommandSpec().options().stream()
                .filter(option -> !option.usageHelp() && !option.versionHelp())
                .findFirst()
                .ifPresent(first -> {
                    String[] footer = Stream.concat(
                                    Stream.of(command.getCommandSpec()
                                            .usageMessage()
                                            .footer()),
                                    Stream.of("", helpFooter(first)))
                            .toArray(String[]::new);
                    command.getCommandSpec().usageMessage().footer(footer);
                });
    }

    private static String helpFooter(OptionSpec example) {
        return "Each option can come from the environment, as " + example.longestName() + " from "
                + String.join(" or ", variableNames(example)) + ". The command line wins.";
    }

    @Override
    public @Nullable String defaultValue(ArgSpec argument) {
        String value = findVariable(argument).map(variables::get).orElse(null);
        if (value == null || !argument.typeInfo().isBoolean()) {
            // Escapes $, because picocli would otherwise expand ${...} in the value.
            return value == null ? null : value.replace("$", "$$");
        }
        if (arguments.contains(((OptionSpec) argument).longestName())) {
            // Picocli sets a flag on the command line to the opposite of its default, so it must have none.
            return null;
        }
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "1", "yes", "on" -> "true";
            case "0", "no", "off" -> "false";
            default -> value;
        };
    }

    /** Returns the name of the variable whose value caused a usage error, if one did. */
    Optional<String> findCausingVariable(ParameterException error) {
        String value = error.getValue();
        return Optional.ofNullable(error.getArgSpec())
                .flatMap(this::findVariable)
                .filter(name ->
                        value != null && variables.getOrDefault(name, "").contains(value));
    }

    private Optional<String> findVariable(ArgSpec argument) {
        if (!(argument instanceof OptionSpec option) || option.usageHelp() || option.versionHelp()) {
            return Optional.empty();
        }
        return variableNames(option).stream()
                .filter(name -> !variables.getOrDefault(name, "").isEmpty())
                .findFirst();
    }

    /** Returns the variables that can set an option, by precedence: STEPSTREAM_CONVERT_CHECK, then STEPSTREAM_CHECK. */
    private static List<String> variableNames(OptionSpec option) {
        String command = option.command().qualifiedName("_");
        String name = option.longestName().substring(1);
        List<String> names = new ArrayList<>(List.of(command + name));
        if (!COMMAND_SPECIFIC_OPTIONS.contains(option.longestName()) || command.equals("stepstream_run")) {
            names.add("stepstream" + name);
        }
        return names.stream()
                .map(each -> each.replace('-', '_').toUpperCase(Locale.ROOT))
                .toList();
    }
}
