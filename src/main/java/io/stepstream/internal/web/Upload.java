package io.stepstream.internal.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.fileupload.FileUploadBase.FileUploadIOException;
import org.apache.commons.fileupload.MultipartStream;
import org.apache.commons.fileupload.ParameterParser;
import org.apache.commons.io.output.ThresholdingOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The document of a request: its body, or the one file of its form.
 *
 * @param name from the parameter of that name, or else from the form. It is only a label, and never a path here.
 */
record Upload(Path file, Optional<String> name) {
    private static final int LONGEST_TEXT = 1024;
    private static final int MOST_FIELDS = 20;
    private static final int BUFFER = 1 << 16;

    /** The other fields of a form become parameters. */
    static Upload of(RequestScope visit) throws IOException {
        String boundary = parameters(visit.contentType).get("boundary");
        Upload sent = boundary != null && startsWith(visit.body(), "--" + boundary)
                ? fromForm(visit, boundary)
                : new Upload(visit.body(), Optional.empty());
        Optional<String> name = visit.query.get("name", text -> text).or(sent::name);
        if (name.isPresent() && !name.get().matches("\\P{Cntrl}{1," + LONGEST_TEXT + "}")) {
            throw new Problem(400, "a name has 1 to " + LONGEST_TEXT + " characters, and no control character");
        }
        return new Upload(sent.file(), name);
    }

    private static boolean startsWith(Path body, String mark) throws IOException {
        try (InputStream in = Files.newInputStream(body)) {
            return new String(in.readNBytes(LONGEST_TEXT), ISO_8859_1)
                    .stripLeading()
                    .startsWith(mark);
        }
    }

    private static Upload fromForm(RequestScope visit, String boundary) throws IOException {
        Upload found = null;
        try (InputStream in = Files.newInputStream(visit.body())) {
            MultipartStream form = new MultipartStream(in, boundary.getBytes(ISO_8859_1), BUFFER, null);
            form.setHeaderEncoding("UTF-8");
            form.setPartHeaderSizeMax(8 * LONGEST_TEXT);
            int fields = 0;
            for (boolean more = form.skipPreamble(); more; more = form.readBoundary()) {
                Map<String, String> part = disposition(form.readHeaders());
                String field = String.valueOf(part.get("name"));
                if (++fields > MOST_FIELDS) {
                    throw new Problem(400, "the form has more than " + MOST_FIELDS + " fields");
                } else if (!part.containsKey("filename") && !field.equals("file")) {
                    visit.query.add(field, text(form));
                } else if (found != null) {
                    throw new Problem(400, "the form has several files; send each in a request of its own");
                } else {
                    found = new Upload(visit.newFile(), baseName(part.get("filename")));
                    try (OutputStream out = Files.newOutputStream(found.file())) {
                        form.readBodyData(out);
                    }
                }
            }
        } catch (MultipartStream.MalformedStreamException | FileUploadIOException e) {
            throw new Problem(400, "the form is cut short or malformed");
        }
        if (found == null) {
            throw new Problem(400, "the form has no file");
        }
        Files.delete(visit.body());
        return found;
    }

    private static String text(MultipartStream form) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        form.readBodyData(new ThresholdingOutputStream(
                LONGEST_TEXT,
                passed -> {
                    throw new Problem(400, "a field of the form is too long; send the document as a file");
                },
                stream -> text));
        return text.toString(UTF_8);
    }

    private static Map<String, String> disposition(String headers) {
        return parameters(headers.lines()
                .filter(line -> line.regionMatches(true, 0, "Content-Disposition:", 0, 20))
                .findFirst()
                .orElse(""));
    }

    private static Map<String, String> parameters(String header) {
        ParameterParser parser = new ParameterParser();
        parser.setLowerCaseNames(true);
        return parser.parse(header, ';');
    }

    /** Some clients send the whole path. */
    private static Optional<String> baseName(@Nullable String fileName) {
        return Optional.ofNullable(fileName)
                .map(name -> name.replaceFirst("(?s).*[/\\\\]", ""))
                .filter(name -> !name.isEmpty());
    }
}
