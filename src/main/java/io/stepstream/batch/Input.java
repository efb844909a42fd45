package io.stepstream.batch;

import java.nio.file.Path;

/** A file to read. Its name is its path within the folder that was given, with '/', or else its own name. */
public record Input(Path path, String name) {}
