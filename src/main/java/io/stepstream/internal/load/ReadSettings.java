package io.stepstream.internal.load;

import io.stepstream.Check;
import io.stepstream.internal.base.concurrent.Parallelism;
import io.stepstream.internal.base.finding.FindingPolicy;
import io.stepstream.internal.base.limit.Limits;
import io.stepstream.internal.schema.catalog.Catalog;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The options of a {@code Stepstream}. To change one, change a {@link #copy} before sharing it, and never afterwards.
 */
public final class ReadSettings {
    public Catalog catalog;

    public @Nullable String schema;

    public @Nullable Check check;

    public @Nullable Charset encoding;

    public boolean strict;
    public boolean allFindings;
    public FindingPolicy findingPolicy = FindingPolicy.NONE;
    public Parallelism parallelism = Parallelism.defaults();
    public Limits limits = Limits.DEFAULT;
    public Path temporaryFolder = defaultTemporaryFolder();

    public ReadSettings(Catalog catalog) {
        this.catalog = catalog;
    }

    public static Path defaultTemporaryFolder() {
        return Path.of(System.getProperty("java.io.tmpdir"));
    }

    public ReadSettings copy() {
        ReadSettings copy = new ReadSettings(catalog);
        copy.schema = schema;
        copy.check = check;
        copy.encoding = encoding;
        copy.strict = strict;
        copy.allFindings = allFindings;
        copy.findingPolicy = findingPolicy;
        copy.parallelism = parallelism;
        copy.limits = limits;
        copy.temporaryFolder = temporaryFolder;
        return copy;
    }
}
