package io.stepstream.cli;

import java.nio.file.Path;
import java.util.List;

/** Runs the quick commands once each, so that the launcher can archive the classes that they load. */
final class ClassArchiveTrainer {
    private ClassArchiveTrainer() {}

    /** The folder of the samples, and one to write to. */
    public static void main(String[] arguments) {
        Main.prepareProcess("convert");
        String bracket = Path.of(arguments[0], "bracket.stp").toString();
        String out = arguments[1] + "/";
        for (List<String> command : List.of(
                List.of("convert", arguments[0], "-o", out + "all/"),
                List.of("convert", bracket, "-o", out + "a.json"),
                List.of("convert", bracket, "--to", "xml"),
                List.of("convert", bracket, "--to", "p21"),
                List.of("validate", bracket, "--report", "json"),
                List.of("pmi", bracket),
                List.of("pmi", bracket, "--to", "json"),
                List.of("products", bracket))) {
            Main.run(Terminal.ofProcess(), command.toArray(String[]::new));
        }
    }
}
