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

/** Which inputs go into a folder, and under which names. */
public final class ConversionPlan {
    private final List<InputFile> inputs = new ArrayList<>();
    private final List<Path> outputs;
    private final OutputEncoding target;
    private final ConversionLog ledger;

    private ConversionPlan(List<InputFile> given, Path folder, OutputEncoding target, @Nullable Path reportFile) {
        this.target = target;
        ledger = new ConversionLog(folder);
        Path root = FileNames.real(folder);
        Set<Path> sources = new HashSet<>();
        for (InputFile input : given) {
            sources.add(FileNames.real(input.path()));
        }
        for (InputFile input : given) {
            boolean report = input.found() && reportFile != null && ReportFile.isAt(reportFile, input.path());
            if (!report && !isEarlierResult(input, root, sources)) {
                inputs.add(input);
            }
        }
        outputs = new OutputNamer(folder, target.ending(), ledger).name(inputs, reportFile);
    }

    /** Where the folder lies among the inputs, the results of earlier runs and the report file are not taken for any. */
    public static ConversionPlan of(
            List<InputFile> inputs, Path folder, OutputEncoding target, @Nullable Path reportFile) {
        return new ConversionPlan(inputs, folder, target, reportFile);
    }

    /** A result that was edited is a document of its own. So is one in the input folder itself whose source is gone. */
    private boolean isEarlierResult(InputFile input, Path root, Set<Path> sources) {
        Path real = FileNames.real(input.path());
        ConversionLog.Entry entry = input.found() && real.startsWith(root) && !Files.isSymbolicLink(input.path())
                ? ledger.entry(real)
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

    OutputEncoding target() {
        return target;
    }

    ConversionLog ledger() {
        return ledger;
    }
}
