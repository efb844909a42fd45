package io.stepstream.batch;

import io.stepstream.Format;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Names the results of many inputs in one folder, so that none overwrites another or an input. */
public final class Outputs {
    private Outputs() {}

    /**
     * The output of each input, in order. It is the input's name with the format's ending in place of its own. Where
     * that is taken, the ending is added instead: a.stp and a.step give a.stp.json and a.step.json.
     */
    public static List<Path> of(List<Input> inputs, Path folder, String ending) throws IOException {
        Path root = Files.exists(folder)
                ? folder.toRealPath()
                : folder.toAbsolutePath().normalize();
        Set<String> taken = new HashSet<>();
        Map<String, Integer> wanted = new HashMap<>();
        for (Input input : inputs) {
            if (Files.isRegularFile(input.path())) {
                taken.add(key(input.path().toRealPath()));
            }
            wanted.merge(key(root.resolve(stem(input.name()) + ending)), 1, Integer::sum);
        }
        List<Path> outputs = new ArrayList<>();
        for (Input input : inputs) {
            String name = stem(input.name()) + ending;
            if (wanted.getOrDefault(key(root.resolve(name)), 0) > 1 || !taken.add(realKey(root.resolve(name)))) {
                name = input.name() + ending;
                for (int copy = 2;
                        wanted.containsKey(key(root.resolve(name))) || !taken.add(realKey(root.resolve(name)));
                        copy++) {
                    name = input.name() + "." + copy + ending;
                }
            }
            outputs.add(folder.resolve(name));
        }
        return outputs;
    }

    private static String stem(String name) {
        return Format.ofFileName(name).isPresent() ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    private static String realKey(Path path) throws IOException {
        return key(Files.exists(path) ? path.toRealPath() : path);
    }

    /** On Windows and macOS, names that differ only in letter case are one file. */
    private static String key(Path path) {
        return path.toString().toLowerCase(Locale.ROOT);
    }
}
