package io.stepstream.internal.batch;

import io.stepstream.Compression;
import io.stepstream.Format;
import io.stepstream.internal.base.io.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names the results of many inputs in one folder, so that none overwrites another or an input. */
final class OutputNamer {
    private final Path folder;
    private final String ending;
    private final ConversionLog ledger;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> wanted = new HashMap<>();

    OutputNamer(Path folder, String ending, ConversionLog ledger) {
        this.folder = folder;
        this.ending = ending;
        this.ledger = ledger;
    }

    /**
     * The output of each input, in order. It is the input's name with the format's ending in place of its own. Where
     * that is taken, the ending is added instead: a.stp and a.step give a.stp.json and a.step.json. A name that an
     * earlier run gave to an input stays that input's.
     */
    List<Path> name(List<InputFile> inputs, @Nullable Path reportFile) {
        if (reportFile != null) {
            taken.add(key(reportFile));
        }
        for (InputFile input : inputs) {
            taken.add(key(input.path()));
            for (Path above = input.relative().getParent(); above != null; above = above.getParent()) {
                taken.add(key(folder.resolve(above)));
            }
            wanted.merge(key(plain(input)), 1, Integer::sum);
        }
        List<Path> outputs = new ArrayList<>();
        for (InputFile input : inputs) {
            Path output = plain(input);
            for (int copy = 1; !claim(output, input, copy == 1 ? 1 : 0); copy++) {
                output = file(FileNames.exact(input.relative()) + (copy == 1 ? "" : "." + copy));
            }
            outputs.add(output);
        }
        return outputs;
    }

    /** Takes the name, unless it is another's, or more inputs than allowed would have it as their first choice. */
    private boolean claim(Path output, InputFile input, int allowed) {
        String key = key(output);
        ConversionLog.Entry earlier = ledger.entry(output);
        boolean free = earlier != null ? earlier.isOf(input) : wanted.getOrDefault(key, 0) <= allowed;
        return free && !Files.isDirectory(output) && taken.add(key);
    }

    private Path plain(InputFile input) {
        String name = FileNames.exact(input.relative());
        if (Compression.ofFileName(name).isPresent()) {
            name = name.substring(0, name.lastIndexOf('.'));
        }
        return file(Format.ofFileName(name).isPresent() ? name.substring(0, name.lastIndexOf('.')) : name);
    }

    private Path file(String stem) {
        return folder.resolve(FileNames.path(stem + ending));
    }

    /** On Windows and macOS, names that differ only in letter case or in how accents are composed are one file. */
    private static String key(Path path) {
        return Normalizer.normalize(FileNames.exact(FileNames.real(path)), Normalizer.Form.NFD)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }
}
