package io.stepstream.internal.view.pmi;

import io.stepstream.Corpus;
import io.stepstream.Documents;
import io.stepstream.pmi.Pmi;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The corpus's files with PMI, each read once, and NIST's table of what its drawings show. */
public final class PmiCorpus {
    private static final Map<Path, Pmi> CACHE = new HashMap<>();

    private PmiCorpus() {}

    public static List<String[]> rows(String model) throws IOException {
        String name = model.toUpperCase(Locale.ROOT).replace('_', ' ');
        return Files.readAllLines(Corpus.path("pmi/nist-annotations.csv")).stream()
                .filter(line -> line.startsWith(name + ","))
                .map(line -> line.split(",", -1))
                .toList();
    }

    public static Path file(String name) {
        return Corpus.files("pmi").stream()
                .filter(path -> path.getFileName().toString().contains(name))
                .findFirst()
                .orElseThrow();
    }

    public static Pmi read(String name) {
        return CACHE.computeIfAbsent(file(name), path -> {
            try {
                return Documents.STEPSTREAM.pmi(path);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
