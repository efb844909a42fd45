package io.stepstream;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Compares a part of the public interface with its record in test-data/released, which never loses a line. */
public final class ReleasedRecord {
    public static final Path RELEASED = Path.of("test-data", "released");

    private ReleasedRecord() {}

    public static void assertKept(String record, Collection<String> present) throws IOException {
        Path file = RELEASED.resolve(record);
        Set<String> recorded = new TreeSet<>(Files.exists(file) ? Files.readAllLines(file) : List.of());
        assertThat(recorded.stream().filter(line -> !present.contains(line)))
                .as("what was released, and is gone or has changed")
                .isEmpty();
        if (Boolean.getBoolean("regenerate")) {
            recorded.addAll(present);
            Files.write(file, recorded);
        }
        assertThat(present.stream().filter(line -> !recorded.contains(line)))
                .as("what is newly public; if it is to stay for ever, record it with -Dregenerate=true")
                .isEmpty();
    }
}
