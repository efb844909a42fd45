package io.stepstream.cli;

import java.nio.file.Path;
import java.util.List;

/**
 * Runs each short-lived command once, so that the launcher can put the classes that they load into a class data sharing
 * (CDS) archive, which shortens start-up.
 */
final class ClassArchiveTrainer {
    private ClassArchiveTrainer() {}

    /** Takes two arguments: the folder of the samples, and a folder for the outputs. */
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
