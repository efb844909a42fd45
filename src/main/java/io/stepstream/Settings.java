package io.stepstream;

import io.stepstream.diagnostic.Leniency;
import io.stepstream.diagnostic.Limits;
import io.stepstream.model.Division;
import io.stepstream.schema.Catalog;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What a {@link Stepstream} was told. A copy is changed before it is shared, and never after. */
final class Settings {
    Catalog catalog;

    @Nullable
    String schema;

    @Nullable
    Check check;

    @Nullable
    Charset encoding;

    boolean strict;
    boolean allFindings;
    Leniency leniency = Leniency.NONE;
    Division division = Division.usual();
    Limits limits = Limits.DEFAULT;
    Path temporaryFolder = defaultTemporaryFolder();

    Settings(Catalog catalog) {
        this.catalog = catalog;
    }

    static Path defaultTemporaryFolder() {
        return Path.of(System.getProperty("java.io.tmpdir"));
    }

    Settings copy() {
        Settings copy = new Settings(catalog);
        copy.schema = schema;
        copy.check = check;
        copy.encoding = encoding;
        copy.strict = strict;
        copy.allFindings = allFindings;
        copy.leniency = leniency;
        copy.division = division;
        copy.limits = limits;
        copy.temporaryFolder = temporaryFolder;
        return copy;
    }
}
