package io.stepstream.internal.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the finding codes that the main code contains as string literals. */
public final class SourceCodes {
    private SourceCodes() {}

    /** Returns those whose first word is that of a code in {@link KnownCodes}, or one of the given ones. */
    public static Set<String> find(String... otherFamilies) throws IOException {
        String families = Stream.concat(
                        KnownCodes.fixedCodes().stream().map(code -> code.substring(0, code.indexOf('.'))),
                        Stream.of(otherFamilies))
                .distinct()
                .collect(Collectors.joining("|"));
        // A view's field is named entity.attribute, which can look like a code.
        Pattern literal = Pattern.compile("(?<!Field\\()\"((?:" + families + ")\\.[a-z0-9_]+)\"");
        Set<String> codes = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src", "main", "java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                literal.matcher(Files.readString(file)).results().forEach(match -> codes.add(match.group(1)));
            }
        }
        return codes;
    }
}
