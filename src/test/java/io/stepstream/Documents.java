package io.stepstream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.diagnostic.Finding;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Builds, checks and converts small in-memory documents through the public API. */
public final class Documents {
    public static final Stepstream STEPSTREAM = Stepstream.create().withCheck(Check.STRUCTURE);
    public static final Path SAMPLES = Path.of("test-data", "samples");
    public static final String HEADER = """
            ISO-10303-21;
            HEADER;
            FILE_DESCRIPTION((''),'2;1');
            FILE_NAME('','',(''),(''),'','','');
            FILE_SCHEMA(('AP242'));
            ENDSEC;
            """;

    private Documents() {}

    /** Returns a Part 21 file in the writer's own layout. Its first instance is on line 8. */
    public static String part21(String... instances) {
        return HEADER + "DATA;\n" + String.join("\n", instances) + "\nENDSEC;\nEND-ISO-10303-21;\n";
    }

    public static String convert(String text, Format to) {
        return new String(convert(STEPSTREAM, text.getBytes(UTF_8), to), UTF_8);
    }

    public static byte[] convert(Stepstream stepstream, byte[] bytes, Format to) {
        try (Document document = stepstream.open(new ByteArrayInputStream(bytes), "test")) {
            assertThat(document.report().refused())
                    .as("%s", document.report().findings())
                    .isFalse();
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.write(to, out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Converts a document through every other format and back to Part 21. */
    public static String roundTrip(Stepstream stepstream, byte[] bytes) {
        byte[] current = bytes;
        for (Format format : List.of(Format.JSON, Format.XML, Format.JSONL, Format.P21)) {
            current = convert(stepstream, current, format);
        }
        return new String(current, UTF_8);
    }

    public static Report report(String text) {
        return report(STEPSTREAM, text.getBytes(UTF_8));
    }

    public static Report report(Stepstream stepstream, byte[] bytes) {
        try (Document document = stepstream.open(new ByteArrayInputStream(bytes), "test")) {
            return document.report();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<String> codes(Report report) {
        return report.findings().stream().map(Finding::code).toList();
    }

    public static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
