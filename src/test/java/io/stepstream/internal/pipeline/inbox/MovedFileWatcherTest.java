package io.stepstream.internal.pipeline.inbox;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MovedFileWatcherTest {
    @TempDir
    Path data;

    @TempDir
    Path inbox;

    @TempDir
    Path failed;

    private MovedFileWatcher stragglers;

    @BeforeEach
    void start() {
        stragglers = new MovedFileWatcher(data, inbox);
    }

    @Test
    void onlyTheLatestThousandAreWatched() throws IOException {
        watch("old");
        age(Duration.ofHours(1));
        for (int i = 0; i < 1000; i++) {
            watch("new-" + i);
        }
        writeOn("old");
        writeOn("new-0");

        stragglers.recall();

        assertThat(inbox.toFile().list()).containsExactly("new-0");
        assertThat(notes()).hasSize(999);
    }

    @Test
    void notesDoNotPileUpBetweenLooks() throws IOException {
        for (int i = 0; i < 2000; i++) {
            watch("file-" + i);
        }

        assertThat(notes()).hasSize(1000);
    }

    @Test
    void fileIsForgottenAfterADay() throws IOException {
        watch("old");
        age(Duration.ofHours(2));
        watch("recent");
        age(Duration.ofHours(23));

        stragglers.recall();

        assertThat(notes())
                .singleElement()
                .satisfies(note -> assertThat(note).content().contains("recent"));
    }

    @Test
    void fileIsWatchedThoughItsNoteCannotBeWritten() throws IOException {
        Files.createFile(data.resolve("watched"));
        watch("woken");
        watch("overtaken");
        stragglers.forget(inbox.resolve("overtaken"));
        writeOn("woken");
        writeOn("overtaken");

        stragglers.recall();

        assertThat(inbox.toFile().list()).containsExactly("woken");
    }

    @Test
    void whatACrashLeftOfANoteIsDeleted() throws IOException {
        watch("a");
        Path note = notes().get(0);
        Files.copy(note, note.resolveSibling(".stepstream-1.part"));
        Files.createFile(note.resolveSibling("empty"));

        stragglers.recall();

        assertThat(notes()).containsExactly(note);
    }

    private void watch(String name) throws IOException {
        stragglers.watch(inbox.resolve(name), Files.writeString(failed.resolve(name), "start"));
    }

    private void writeOn(String name) throws IOException {
        Files.writeString(failed.resolve(name), " and rest", APPEND);
    }

    private void age(Duration by) throws IOException {
        for (Path note : notes()) {
            Instant written = Files.getLastModifiedTime(note).toInstant();
            Files.setLastModifiedTime(note, FileTime.from(written.minus(by)));
        }
    }

    private List<Path> notes() throws IOException {
        try (Stream<Path> files = Files.walk(data)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}
