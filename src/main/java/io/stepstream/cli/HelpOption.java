package io.stepstream.cli;

import picocli.CommandLine.Option;

/** The {@code --help} option, which every command has. */
final class HelpOption {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;
}
