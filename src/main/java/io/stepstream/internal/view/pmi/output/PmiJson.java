package io.stepstream.internal.view.pmi.output;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.stepstream.internal.view.spi.OutputFormat;
import io.stepstream.pmi.Pmi;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;

/**
 * Writes PMI as JSON: the fields of the API types in their declared order, as json-schema/pmi.schema.json describes.
 */
public final class PmiJson extends OutputFormat<Pmi> {
    /** A holder class, so that Jackson is loaded only when this format is written. */
    private static final class LazyWriter {
        static final ObjectWriter INSTANCE = JsonMapper.builder()
                .visibility(PropertyAccessor.ALL, Visibility.NONE)
                .visibility(PropertyAccessor.FIELD, Visibility.ANY)
                .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build()
                .writer(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                                .withArrayEmptySeparator(""))
                        .withObjectIndenter(new DefaultIndenter("  ", "\n")));
    }

    public PmiJson() {
        super("json", "application/json", ".json");
    }

    @Override
    public boolean isConcatenable() {
        return true;
    }

    @Override
    public Optional<String> responseSchema() {
        return Optional.of("""
                {"type": "object", "description": "See json-schema/pmi.schema.json.",
                 "required": ["dimensions", "tolerances", "datums", "datum_targets", "edge_features", "unmapped"]}""");
    }

    @Override
    public List<String> write(Pmi pmi, OutputStream out) throws IOException {
        LazyWriter.INSTANCE.writeValue(out, pmi);
        out.write('\n');
        return List.of();
    }
}
