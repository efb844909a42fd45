package io.stepstream.internal.batch;

import io.stepstream.internal.base.io.FileNames;
import io.stepstream.internal.base.io.PartialFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which inputs are converted into a folder, and the name of each output. */
public final class ConversionPlan {
    private final List<InputFile> inputs = new ArrayList<>();
    private final List<Path> outputs;
    private final OutputEncoding encoding;
    private final ConversionLog log;

    private ConversionPlan(
            List<InputFile> candidates, Path folder, OutputEncoding encoding, @Nullable Path reportFile) {
        this.encoding = encoding;
        log = new ConversionLog(folder);
        Path root = FileNames.realPath(folder);
        Set<Path> sources = new HashSet<>();
        for (InputFile input : candidates) {
            sources.add(FileNames.realPath(input.path()));
        }
        for (InputFile input : candidates) {
            boolean isReportFile =
                    input.foundInFolder() && reportFile != null && ReportFile.isSamePath(reportFile, input.path());
            if (!isReportFile && !isEarlierResult(input, root, sources)) {
                inputs.add(input);
            }
        }
        outputs = new OutputNamer(folder, encoding.ending(), log).assignNames(inputs, reportFile);
    }

    /**
     * Plans a conversion. If the output folder lies among the inputs, the results of earlier runs and the report file
     * are not treated as inputs.
     */
    public static ConversionPlan of(
            List<InputFile> inputs, Path folder, OutputEncoding encoding, @Nullable Path reportFile) {
        return new ConversionPlan(inputs, folder, encoding, reportFile);
    }

    /**
     * Returns whether an input is the output of an earlier run. An output that was edited since counts as a document of
     * its own. So does an output in the input folder itself whose source is no longer among the inputs.
     */
    private boolean isEarlierResult(InputFile input, Path root, Set<Path> sources) {
        Path real = FileNames.realPath(input.path());
        ConversionLog.Entry entry =
                input.foundInFolder() && real.startsWith(root) && !Files.isSymbolicLink(input.path())
                        ? log.findEntry(real)
                        : null;
        if (entry == null) {
            return false;
        }
        boolean folderWithinInputs =
                root.relativize(real).getNameCount() < input.relative().getNameCount();
        return folderWithinInputs || sources.contains(entry.source());
    }

    /** Deletes what a killed run has left in the output folders, also in those where no input needs converting. */
    void deleteAbandonedFiles() {
        outputs.stream()
                .map(output -> output.toAbsolutePath().getParent())
                .distinct()
                .forEach(PartialFiles::deleteAbandoned);
    }

    public int size() {
        return inputs.size();
    }

    public Path output(int index) {
        return outputs.get(index);
    }

    List<InputFile> inputs() {
        return inputs;
    }

    OutputEncoding encoding() {
        return encoding;
    }

    ConversionLog log() {
        return log;
    }
}
