package io.stepstream.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.stepstream.internal.base.io.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Handles file names on the command line whose bytes the locale cannot decode. */
final class FileNameArguments {
    private static final char UNDECODED = '\uFFFD';

    private FileNameArguments() {}

    /**
     * Restores the bytes that Java has replaced with U+FFFD, by reading {@code /proc/self/cmdline}. On a system without
     * that file, it returns the arguments unchanged.
     */
    static String[] restoreBytes(String[] arguments) {
        if (String.join("", arguments).indexOf(UNDECODED) < 0) {
            return arguments;
        }
        try {
            String[] words =
                    Files.readString(Path.of("/proc/self/cmdline"), ISO_8859_1).split("\0", -1);
            int first = words.length - 1 - arguments.length;
            String[] restored = arguments.clone();
            for (int i = 0; i < restored.length && first > 0; i++) {
                if (restored[i].indexOf(UNDECODED) >= 0) {
                    restored[i] = FileNames.losslessName(words[first + i].getBytes(ISO_8859_1));
                }
            }
            return restored;
        } catch (IOException e) {
            return arguments;
        }
    }

    static Path toPath(String argument) {
        try {
            return Path.of(argument);
        } catch (InvalidPathException e) {
            return FileNames.toPath(argument);
        }
    }
}
