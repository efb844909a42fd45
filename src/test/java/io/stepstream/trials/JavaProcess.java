package io.stepstream.trials;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A Java process that can be killed and started again. Its output is appended to files in its folder. */
final class JavaProcess {
    private static final List<String> LAUNCHER_OPTIONS =
            List.of("-XX:MaxRecursiveInlineLevel=0", "-XX:FreqInlineSize=50", "-XX:InlineSmallCode=500");

    private final Path folder;
    private final ProcessBuilder builder;
    private volatile Process process;
    private int starts;

    JavaProcess(Path folder, List<String> options, Class<?> main, String... arguments) throws IOException {
        this.folder = Files.createDirectories(folder);
        boolean product = !main.getPackage().equals(JavaProcess.class.getPackage());
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !(product && entry.endsWith("test-classes")))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(List.of(jdkTool("java"), "-Xmx512m", "-XX:+UseSerialGC"));
        command.addAll(LAUNCHER_OPTIONS);
        command.addAll(options);
        command.addAll(List.of("-Dstepstream.root=" + Path.of("").toAbsolutePath(), "-cp", classPath, main.getName()));
        command.addAll(List.of(arguments));
        builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(Redirect.appendTo(folder.resolve("stdout").toFile()))
                .redirectError(Redirect.appendTo(folder.resolve("stderr").toFile()));
        builder.environment().keySet().removeIf(name -> name.startsWith("STEPSTREAM_"));
        builder.environment().put("STEPSTREAM_HOME", folder.resolve("home").toString());
    }

    static String jdkTool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    void start() throws IOException {
        process = builder.start();
        starts++;
    }

    /** Returns whether the process has printed "Ready." since its last start. Throws if it has ended by itself. */
    boolean isReady() throws IOException {
        requireAlive();
        return stderr().lines().filter(line -> line.startsWith("Ready.")).count() >= starts;
    }

    /** Returns its standard error so far. */
    String stderr() throws IOException {
        return new String(Files.readAllBytes(folder.resolve("stderr")), UTF_8);
    }

    /** Waits for the process to end, and returns its exit status. */
    int awaitExitStatus() {
        return process.onExit().join().exitValue();
    }

    void requireAlive() throws IOException {
        Process current = process;
        if (current != null && !current.isAlive()) {
            throw new IOException("the process in " + folder + " ended with status " + current.exitValue());
        }
    }

    /** Returns a number that grows with each document that a worker finishes. */
    long progress() throws IOException {
        return Files.size(folder.resolve("stdout"));
    }

    long pid() {
        return process.pid();
    }

    /** Sends SIGKILL, and waits for the process to end. */
    void kill() {
        Process current = process;
        process = null;
        if (current != null) {
            current.destroyForcibly().onExit().join();
        }
    }
}
