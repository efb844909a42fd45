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
    private final ConversionLog log;
    private final Set<String> taken = new HashSet<>();
    /** For each output name, the number of inputs that have it as their first choice. */
    private final Map<String, Integer> firstChoiceCounts = new HashMap<>();

    OutputNamer(Path folder, String ending, ConversionLog log) {
        this.folder = folder;
        this.ending = ending;
        this.log = log;
    }

    /**
     * Returns the output of each input, in order. The first choice is the input's name with its ending replaced by the
     * format's. If that collides, the ending is appended instead: a.stp and a.step become a.stp.json and a.step.json.
     * An input keeps the name that an earlier run assigned to it.
     */
    List<Path> assignNames(List<InputFile> inputs, @Nullable Path reportFile) {
        if (reportFile != null) {
            taken.add(collisionKey(reportFile));
        }
        for (InputFile input : inputs) {
            taken.add(collisionKey(input.path()));
            for (Path parent = input.relative().getParent(); parent != null; parent = parent.getParent()) {
                taken.add(collisionKey(folder.resolve(parent)));
            }
            firstChoiceCounts.merge(collisionKey(firstChoice(input)), 1, Integer::sum);
        }
        List<Path> outputs = new ArrayList<>();
        for (InputFile input : inputs) {
            Path output = firstChoice(input);
            for (int copy = 1; !claim(output, input, copy == 1 ? 1 : 0); copy++) {
                output = outputFile(FileNames.losslessName(input.relative()) + (copy == 1 ? "" : "." + copy));
            }
            outputs.add(output);
        }
        return outputs;
    }

    /**
     * Reserves an output name for an input. Returns false if the name is in use, or if more than {@code allowed} inputs
     * have it as their first choice.
     */
    private boolean claim(Path output, InputFile input, int allowed) {
        String key = collisionKey(output);
        ConversionLog.Entry earlier = log.findEntry(output);
        boolean free = earlier != null ? earlier.belongsTo(input) : firstChoiceCounts.getOrDefault(key, 0) <= allowed;
        return free && !Files.isDirectory(output) && taken.add(key);
    }

    private Path firstChoice(InputFile input) {
        String name = FileNames.losslessName(input.relative());
        if (Compression.ofFileName(name).isPresent()) {
            name = name.substring(0, name.lastIndexOf('.'));
        }
        return outputFile(Format.ofFileName(name).isPresent() ? name.substring(0, name.lastIndexOf('.')) : name);
    }

    private Path outputFile(String stem) {
        return folder.resolve(FileNames.toPath(stem + ending));
    }

    /** On Windows and macOS, names that differ only in letter case or in how accents are composed are one file. */
    private static String collisionKey(Path path) {
        return Normalizer.normalize(FileNames.losslessName(FileNames.realPath(path)), Normalizer.Form.NFD)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }
}
