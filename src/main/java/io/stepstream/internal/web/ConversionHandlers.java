package io.stepstream.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stepstream.Check;
import io.stepstream.Document;
import io.stepstream.Report;
import io.stepstream.Stepstream;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.load.CodePages;
import io.stepstream.internal.schema.catalog.Catalog;
import io.stepstream.internal.view.spi.OptionValues;
import io.stepstream.internal.view.spi.OutputFormat;
import io.stepstream.internal.view.spi.OutputFormats;
import io.stepstream.internal.view.spi.View;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The steps that answer at once with what a command would write. A result is whole in the spool before it is sent. */
final class ConversionHandlers {
    private static final List<String> READING = List.of("to", "name", "schema", "check", "strict", "encoding");
    private static final int MOST_WARNINGS = 10;

    private final Stepstream stepstream;

    ConversionHandlers(Stepstream stepstream) {
        this.stepstream = stepstream;
    }

    <T> Response answer(Operation<T> operation, RequestScope visit) throws IOException {
        View<T> view = operation.view();
        Upload upload = Upload.of(visit);
        List<String> known = new ArrayList<>(READING);
        view.options().forEach(option -> known.add(option.name()));
        visit.query.allowOnly(known);
        OutputFormat<T> format = visit.query
                .get("to", to -> OutputFormats.named(view.formats(), to))
                .orElseGet(operation::defaultFormat);
        OptionValues options =
                new OptionValues(view.options(), option -> visit.query.get(option.name(), option.parser()));
        String name = upload.name().orElse("document");
        try (Document document = reader(visit.query, operation.check()).open(upload.file(), name)) {
            Report report = document.report();
            if (report.refused()) {
                throw Problem.of(report);
            }
            Files.delete(upload.file());
            Path result = visit.newFile();
            T extracted = view.extract(document, options);
            List<String> warnings = new ArrayList<>(view.warnings(extracted));
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(result))) {
                warnings.addAll(format.write(extracted, out));
            }
            String download = fileName(name) + operation.fileSuffix() + format.ending();
            Response reply = new Response(200, format.mediaType(), visit.open(result))
                    .with("Content-Disposition", "inline; filename*=UTF-8''" + encoded(download))
                    .with("Stepstream-Valid", String.valueOf(report.valid()))
                    .with("Stepstream-Complete", String.valueOf(report.complete()))
                    .with("Stepstream-Errors", String.valueOf(report.errors()))
                    .with("Stepstream-Warnings", String.valueOf(report.warnings()));
            return warnings.isEmpty() ? reply : reply.with("Stepstream-Notes", notes(warnings));
        }
    }

    private Stepstream reader(QueryParameters query, Check byDefault) throws IOException {
        Stepstream reader =
                stepstream.withCheck(query.get("check", Check::parse).orElse(byDefault));
        reader = query.choice("strict", "false", "true").equals("true") ? reader.withStrict(true) : reader;
        reader = query.get("encoding", CodePages::named)
                .map(reader::withEncoding)
                .orElse(reader);
        Optional<String> schema = query.get("schema", name -> name.toLowerCase(Locale.ROOT));
        return schema.isEmpty() ? reader : reader.withSchema(knownSchema(schema.get()));
    }

    /** The library also takes a path there, which a request must not name. */
    private static String knownSchema(String name) throws IOException {
        String bare = name.replaceFirst(":\\w+$", "");
        for (Catalog.Entry entry : Catalog.at(Catalog.defaultHome()).list()) {
            if (entry.id().name().equals(bare) || entry.answersTo().contains(bare)) {
                return name;
            }
        }
        throw new Problem(400, "schema: this server knows none named " + Messages.quote(name));
    }

    private static String notes(List<String> warnings) {
        List<String> notes = new ArrayList<>(warnings.subList(0, Math.min(MOST_WARNINGS, warnings.size())));
        if (warnings.size() > notes.size()) {
            notes.add("and " + (warnings.size() - notes.size()) + " more");
        }
        return encoded(String.join("\n", notes));
    }

    private static String fileName(String name) {
        return Messages.shorten(name.replaceFirst("(?s).*[/\\\\]", ""));
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20").replace("*", "%2A");
    }
}
