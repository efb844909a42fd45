package io.stepstream.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which inputs go into a folder, and under which names. */
public final class Plan {
    private final List<Input> inputs = new ArrayList<>();
    private final List<Path> outputs;
    private final Target target;
    private final Ledger ledger;

    private Plan(List<Input> given, Path folder, Target target, @Nullable Path reportFile) {
        this.target = target;
        ledger = new Ledger(folder);
        Path root = FileNames.real(folder);
        Set<Path> sources = new HashSet<>();
        for (Input input : given) {
            sources.add(FileNames.real(input.path()));
        }
        for (Input input : given) {
            boolean report = input.found() && reportFile != null && ReportFile.isAt(reportFile, input.path());
            if (!report && !isEarlierResult(input, root, sources)) {
                inputs.add(input);
            }
        }
        outputs = new Outputs(folder, target.ending(), ledger).name(inputs, reportFile);
    }

    /** Where the folder lies among the inputs, the results of earlier runs and the report file are not taken for any. */
    public static Plan of(List<Input> inputs, Path folder, Target target, @Nullable Path reportFile) {
        return new Plan(inputs, folder, target, reportFile);
    }

    /** A result that was edited is a document of its own. So is one in the input folder itself whose source is gone. */
    private boolean isEarlierResult(Input input, Path root, Set<Path> sources) {
        Path real = FileNames.real(input.path());
        Ledger.Entry entry = input.found() && real.startsWith(root) && !Files.isSymbolicLink(input.path())
                ? ledger.entry(real)
                : null;
        if (entry == null) {
            return false;
        }
        boolean folderWithinInputs =
                root.relativize(real).getNameCount() < input.relative().getNameCount();
        return folderWithinInputs || sources.contains(entry.source());
    }

    public int size() {
        return inputs.size();
    }

    public Path output(int index) {
        return outputs.get(index);
    }

    List<Input> inputs() {
        return inputs;
    }

    Target target() {
        return target;
    }

    Ledger ledger() {
        return ledger;
    }
}
