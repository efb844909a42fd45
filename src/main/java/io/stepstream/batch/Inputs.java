package io.stepstream.batch;

import io.stepstream.Format;
import io.stepstream.Stepstream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The files that a command was given, with those in its folders.
 *
 * @param skipped the files in folders that are STEP neither by their ending nor by their content
 */
public record Inputs(List<Input> files, List<Input> skipped) {
    /** Looks through folders and their subfolders in the order of the names, and passes over what is hidden. */
    public static Inputs find(List<Path> filesAndFolders) throws IOException {
        Inputs inputs = new Inputs(new ArrayList<>(), new ArrayList<>());
        for (Path path : filesAndFolders) {
            if (Files.isDirectory(path)) {
                inputs.walk(path, "");
            } else if (Files.exists(path)) {
                inputs.files.add(new Input(path, path.getFileName().toString()));
            } else {
                throw new NoSuchFileException(path.toString());
            }
        }
        return new Inputs(List.copyOf(inputs.files), List.copyOf(inputs.skipped));
    }

    private void walk(Path folder, String prefix) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            stream.forEach(entries::add);
        }
        entries.sort(null);
        for (Path entry : entries) {
            String name = entry.getFileName().toString();
            if (name.startsWith(".")) {
                continue;
            }
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                walk(entry, prefix + name + "/");
            } else {
                (isDocument(entry, name) ? files : skipped).add(new Input(entry, prefix + name));
            }
        }
    }

    private static boolean isDocument(Path file, String name) throws IOException {
        return Files.isRegularFile(file)
                && (Format.ofFileName(name).isPresent()
                        || (Files.isReadable(file) && Stepstream.detect(file).isPresent()));
    }
}
