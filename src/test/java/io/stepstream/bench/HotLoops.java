package io.stepstream.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.stepstream.Check;
import io.stepstream.Document;
import io.stepstream.Format;
import io.stepstream.Stepstream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Each reader, the check and each writer, on one core and in memory, for 1 MB of Part 21 made of the sample bracket. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:ActiveProcessorCount=1")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class HotLoops {
    private static final Stepstream READING = Stepstream.create().withCheck(Check.SYNTAX);
    private static final Stepstream CHECKING = Stepstream.create().withCheck(Check.STRUCTURE);
    private static final Pattern NUMBER = Pattern.compile("#(\\d+)");
    private static final int COPIES = 42;

    /** The document in one format. */
    @State(Scope.Benchmark)
    public static class Sample {
        @Param({"P21", "JSON", "XML"})
        public Format format;

        Document document;
        byte[] bytes;

        @Setup
        public void open() throws IOException {
            String text = Files.readString(Path.of("test-data/samples/bracket.stp"), ISO_8859_1);
            int first = text.indexOf("DATA;") + "DATA;".length();
            int last = text.lastIndexOf("ENDSEC;");
            StringBuilder grown = new StringBuilder(text.substring(0, first));
            for (int copy = 0; copy < COPIES; copy++) {
                long base = copy * 10_000L;
                grown.append(NUMBER.matcher(text.substring(first, last))
                        .replaceAll(id -> "#" + (base + Long.parseLong(id.group(1)))));
            }
            byte[] part21 = grown.append(text.substring(last)).toString().getBytes(ISO_8859_1);
            document = CHECKING.open(new ByteArrayInputStream(part21), "sample");
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.write(format, out);
            bytes = out.toByteArray();
        }

        @TearDown
        public void close() throws IOException {
            document.close();
        }
    }

    @Benchmark
    public long read(Sample sample) throws IOException {
        return instances(READING, sample);
    }

    @Benchmark
    public long readAndCheck(Sample sample) throws IOException {
        return instances(CHECKING, sample);
    }

    @Benchmark
    public void write(Sample sample) throws IOException {
        sample.document.write(sample.format, OutputStream.nullOutputStream());
    }

    private static long instances(Stepstream stepstream, Sample sample) throws IOException {
        try (Document document = stepstream.open(new ByteArrayInputStream(sample.bytes), "sample")) {
            return document.report().instances();
        }
    }
}
