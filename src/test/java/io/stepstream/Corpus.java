package io.stepstream;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Finds the third-party files in ../shared/corpus, for the tests tagged "corpus". A missing file fails the test. */
public final class Corpus {
    private static final Path ROOT = Path.of("..", "shared", "corpus");

    private Corpus() {}

    public static Path path(String relative) {
        Path path = ROOT.resolve(relative);
        assertThat(path).exists();
        return path;
    }

    /** Returns the files in these folders, sorted by name, without the CSV tables that describe them. */
    public static List<Path> files(String... folders) {
        return Arrays.stream(folders)
                .flatMap(folder -> list(path(folder)).stream())
                .toList();
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !file.toString().endsWith(".csv"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
