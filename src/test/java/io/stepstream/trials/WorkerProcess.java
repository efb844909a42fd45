package io.stepstream.trials;

import io.stepstream.cli.Main;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One {@code stepstream run} on the shipped routes, and its folders. */
record WorkerProcess(JavaProcess process, Path data, Path inbox) {
    static WorkerProcess in(Path folder, String brokers, List<String> options, String... more) throws IOException {
        Path data = folder.resolve("data");
        Path inbox = Files.createDirectories(folder.resolve("inbox"));
        String[] arguments = {"run", "--brokers", brokers, "--data", data.toString(), "--inbox", inbox.toString()};
        return new WorkerProcess(
                new JavaProcess(
                        folder,
                        options,
                        Main.class,
                        Stream.concat(Stream.of(arguments), Stream.of(more)).toArray(String[]::new)),
                data,
                inbox);
    }

    String id() throws IOException {
        return Files.readString(data.resolve("worker-id")).strip();
    }

    List<Path> spooledFiles() throws IOException {
        return filesIn(data.resolve("spool"));
    }

    List<Path> inboxFiles() throws IOException {
        return filesIn(inbox);
    }

    /** Lists the files at any depth, except in hidden subfolders. Files may come and go meanwhile. */
    static List<Path> filesIn(Path root) throws IOException {
        List<Path> files = new ArrayList<>();
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                boolean hidden =
                        !folder.equals(root) && folder.getFileName().toString().startsWith(".");
                return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (!file.endsWith(".stepstream.lock")) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
                if (e instanceof NoSuchFileException) {
                    return FileVisitResult.CONTINUE;
                }
                throw e;
            }
        });
        return files;
    }
}
