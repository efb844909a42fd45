package io.stepstream.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Format;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
    @TempDir
    Path temp;

    @Test
    void ordinaryNameKeepsItsPathAndGainsTheEnding() throws IOException {
        assertThat(new ResultFolder(temp, file -> false).fileFor("gear box/50% a.stp", Format.JSON))
                .isEqualTo(temp.toRealPath().resolve("gear box/50% a.stp.json"));
    }

    @Test
    void everyNameGetsAFileOfItsOwnWithinTheFolder() throws IOException {
        Path out = Files.createDirectory(temp.resolve("out")).toRealPath();
        Files.createSymbolicLink(out.resolve("link"), Files.createDirectory(temp.resolve("elsewhere")));
        ResultFolder folder = new ResultFolder(out, file -> false);
        for (String name : List.of(
                "a",
                "a.stp",
                "a.step",
                "a.json",
                "a.json/b",
                "../a",
                "%2E./a",
                "/a",
                "./a",
                "a/",
                "b//c",
                "b/c",
                "..",
                "",
                "a\0",
                "a\n",
                "a%0A",
                "..\\a",
                "link/a",
                "Träger.stp",
                "x".repeat(300) + 1,
                "x".repeat(300) + 2,
                "齿".repeat(300),
                "d/".repeat(2500))) {
            Path file = folder.fileFor(name, Format.JSON);
            Files.createDirectories(file.getParent());
            Files.writeString(file, name, StandardOpenOption.CREATE_NEW);
            assertThat(file.toRealPath()).startsWith(out);
        }
    }

    @Test
    void reservedFileIsAvoided() throws IOException {
        Path input = temp.toRealPath().resolve("a.json");
        assertThat(new ResultFolder(temp, input::equals).fileFor("a", Format.JSON))
                .isNotEqualTo(input)
                .hasParentRaw(input.getParent());
    }
}
