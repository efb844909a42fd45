package io.stepstream.fuzz;

import io.stepstream.Document;
import io.stepstream.Format;
import io.stepstream.Stepstream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Fills a fuzzer's first corpus with the small documents of the test data, in the format that it is to explore. */
public final class Seeds {
    private static final long MAX_FILE_BYTES = 4096;

    private Seeds() {}

    /** The arguments are the format, the folder to fill, and the folders to search. */
    public static void main(String[] arguments) throws IOException {
        Format format = Format.parse(arguments[0]);
        List<Format> formats = format == Format.JSON ? List.of(format, Format.JSONL) : List.of(format);
        Stepstream stepstream = Stepstream.create();
        for (String folder : List.of(arguments).subList(2, arguments.length)) {
            for (Path file : documentsIn(Path.of(folder))) {
                Path seed = Path.of(arguments[1], file.toString().replace('/', '-'));
                try (Document document = stepstream.open(file)) {
                    if (document.format().filter(formats::contains).isPresent()) {
                        Files.write(seed, Files.readAllBytes(file));
                    } else if (!document.report().refused()) {
                        for (Format target : formats) {
                            document.write(target, Path.of(seed + target.ending()));
                        }
                    }
                }
            }
        }
    }

    private static List<Path> documentsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> Format.ofFileName(file.toString()).isPresent())
                    .filter(file -> file.toFile().length() <= MAX_FILE_BYTES)
                    .toList();
        }
    }
}
