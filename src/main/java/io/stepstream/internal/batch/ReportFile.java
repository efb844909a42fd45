package io.stepstream.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.stepstream.internal.base.io.AtomicFile;
import io.stepstream.internal.base.io.FileNames;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes the file of {@code --report-file}: a line of JSON for each input, with its report, status and output. */
public final class ReportFile {
    private static final JsonFactory JSON = new JsonFactory();
    private static final String LINE_PREFIX = "{\"name\":";

    private ReportFile() {}

    /** Runs the job, and writes a line for each result. The file appears only when the job has ended. */
    public static BatchSummary write(Path file, BatchRunner runner, BatchRunner.Job job) throws IOException {
        List<BatchSummary> summary = new ArrayList<>();
        AtomicFile.write(file, out -> {
            BatchListener writing = new BatchListener() {
                @Override
                public void onProgress() {
                    runner.listener().onProgress();
                }

                @Override
                public void onResult(FileResult result) throws IOException {
                    runner.listener().onResult(result);
                    out.write(formatLine(result));
                }
            };
            summary.add(job.run(runner.withListener(writing)));
        });
        return summary.get(0);
    }

    public static boolean isSamePath(Path reportFile, Path other) {
        return FileNames.realPath(reportFile).equals(FileNames.realPath(other));
    }

    /** Returns whether the file is one of the inputs. An earlier report file in an input folder does not count. */
    public static boolean wouldOverwrite(Path file, List<InputFile> inputs) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        boolean report;
        try (InputStream in = Files.newInputStream(file)) {
            report = LINE_PREFIX.startsWith(new String(in.readNBytes(LINE_PREFIX.length()), UTF_8));
        }
        return inputs.stream().anyMatch(input -> !(report && input.foundInFolder()) && isSamePath(file, input.path()));
    }

    private static byte[] formatLine(FileResult result) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (JsonParser report = JSON.createParser(result.toJson());
                JsonGenerator json = JSON.createGenerator(out)) {
            json.writeStartObject();
            // An earlier run may have reached the input by another path.
            json.writeStringField("name", result.input().label());
            json.writeStringField("status", result.status().name().toLowerCase(Locale.ROOT));
            json.writeStringField("output", result.output() == null ? null : FileNames.displayName(result.output()));
            report.nextToken();
            while (report.nextToken() == JsonToken.FIELD_NAME) {
                if (report.currentName().equals("name")) {
                    report.nextToken();
                } else {
                    json.copyCurrentStructure(report);
                }
            }
            json.writeEndObject();
        }
        out.write('\n');
        return out.toByteArray();
    }
}
