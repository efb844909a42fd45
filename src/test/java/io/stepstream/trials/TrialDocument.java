package io.stepstream.trials;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/** A document built from copies of the sample bracket. Each copy has a marker that identifies it in the results. */
record TrialDocument(Kind kind, Format format, boolean gzip, int copies, int serial) {
    static final Path BRACKET = Path.of("test-data", "samples", "bracket.stp");
    static final Pattern MARKER = Pattern.compile("mark-\\d+");

    private static final String MARKER_PLACEHOLDER = "mark-0";
    private static final Pattern INSTANCE = Pattern.compile("#(\\d+)");
    private static final Map<List<Object>, String> TEMPLATES = new HashMap<>();

    enum Kind {
        GOOD("converted"),
        WITH_ERRORS("converted_with_errors"),
        TRUNCATED("rejected"),
        GARBAGE("rejected"),
        EMPTY("rejected");

        final String status;

        Kind(String status) {
            this.status = status;
        }
    }

    boolean isRejected() {
        return kind.status.equals("rejected");
    }

    String marker() {
        return "mark-" + serial;
    }

    byte[] bytes() throws IOException {
        return switch (kind) {
            case GOOD, WITH_ERRORS -> completeBytes();
            case TRUNCATED -> {
                byte[] complete = completeBytes();
                yield Arrays.copyOf(complete, complete.length / 2);
            }
            case GARBAGE -> {
                byte[] noise = new byte[3000];
                new Random(serial).nextBytes(noise);
                yield noise;
            }
            case EMPTY -> new byte[0];
        };
    }

    private byte[] completeBytes() throws IOException {
        List<Object> key = List.of(kind == Kind.WITH_ERRORS, format, copies);
        if (!TEMPLATES.containsKey(key)) {
            TEMPLATES.put(key, inFormat(part21()));
        }
        byte[] plain = TEMPLATES.get(key).replace(MARKER_PLACEHOLDER, marker()).getBytes(UTF_8);
        if (!gzip) {
            return plain;
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }

    private String part21() throws IOException {
        String sample = Files.readString(BRACKET);
        int start = sample.indexOf("DATA;") + "DATA;".length();
        int end = sample.lastIndexOf("ENDSEC;");
        StringBuilder text = new StringBuilder(sample.substring(0, start));
        for (int copy = 0; copy < copies; copy++) {
            int shift = copy * 10_000;
            text.append(INSTANCE.matcher(sample.substring(start, end))
                    .replaceAll(number -> "#" + (Integer.parseInt(number.group(1)) + shift))
                    .replace("'BR-100','Bracket'", "'BR-" + copy + "','" + MARKER_PLACEHOLDER + "'"));
        }
        if (kind == Kind.WITH_ERRORS) {
            text.append("#9998=PRODUCT_DEFINITION_FORMATION('of no product',$,#9999);\n");
        }
        return text.append(sample.substring(end)).toString();
    }

    private String inFormat(String part21) throws IOException {
        if (format == Format.P21) {
            return part21;
        }
        Stepstream stepstream = Stepstream.create().withCheck(Check.STRUCTURE);
        try (Document document = stepstream.open(new ByteArrayInputStream(part21.getBytes(UTF_8)), "template")) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.write(format, out);
            return out.toString(UTF_8);
        }
    }
}
