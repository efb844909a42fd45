package io.stepstream.internal.batch;

import io.stepstream.Compression;
import io.stepstream.Format;
import io.stepstream.Stepstream;
import io.stepstream.internal.base.io.FileNames;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The files that a command was given, including those found in its folders.
 *
 * @param skipped the files in folders that look like STEP neither by their ending nor by their content
 */
public record InputFiles(List<InputFile> files, List<InputFile> skipped) {
    /**
     * Collects the files. Folders are searched recursively in the order of the names, and hidden entries are skipped.
     */
    public static InputFiles find(List<Path> filesAndFolders) throws IOException {
        InputFiles inputs = new InputFiles(new ArrayList<>(), new ArrayList<>());
        for (Path path : filesAndFolders) {
            if (Files.isDirectory(path)) {
                inputs.walk(path, Path.of(""));
            } else if (Files.exists(path)) {
                inputs.files.add(new InputFile(path, path.getFileName(), false));
            } else {
                throw new NoSuchFileException(FileNames.displayName(path));
            }
        }
        return new InputFiles(List.copyOf(inputs.files), List.copyOf(inputs.skipped));
    }

    private void walk(Path folder, Path within) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            stream.forEach(entries::add);
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
        entries.sort(null);
        for (Path entry : entries) {
            String name = entry.getFileName().toString();
            if (name.startsWith(".")) {
                continue;
            }
            InputFile input = new InputFile(entry, within.resolve(entry.getFileName()), true);
            try {
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    walk(entry, input.relative());
                } else {
                    (isDocument(entry, name) ? files : skipped).add(input);
                }
            } catch (IOException e) {
                // An unreadable entry may hold a document. As an input, it later fails and reports the cause.
                files.add(input);
            }
        }
    }

    private static boolean isDocument(Path file, String name) throws IOException {
        boolean bareArchive = Compression.ofFileName(name).isPresent() && name.indexOf('.') == name.lastIndexOf('.');
        boolean byName = bareArchive || Format.ofFileName(name).isPresent();
        if (!Files.exists(file)) {
            // This is a dangling link, or an entry of a folder that may be listed but not entered.
            return byName || !Files.isSymbolicLink(file);
        }
        return Files.isRegularFile(file) && (byName || Stepstream.detect(file).isPresent());
    }
}
