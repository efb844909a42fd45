package io.stepstream.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stepstream.Check;
import io.stepstream.Document;
import io.stepstream.Format;
import io.stepstream.PmiFormat;
import io.stepstream.Report;
import io.stepstream.Stepstream;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.load.CodePages;
import io.stepstream.internal.schema.catalog.Catalog;
import io.stepstream.pmi.LengthUnit;
import io.stepstream.product.Products;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The steps that answer at once with what a command would write. A result is whole in the spool before it is sent. */
final class ConversionHandlers {
    private static final List<String> READING = List.of("to", "name", "schema", "check", "strict", "encoding");
    private static final Map<String, String> TYPES = Map.of(
            ".stp", "model/step",
            ".json", "application/json",
            ".jsonl", "application/x-ndjson",
            ".xml", "application/xml",
            ".txt", "text/plain; charset=utf-8",
            ".csv", "text/csv; charset=utf-8",
            ".html", "text/html; charset=utf-8");
    private static final int MOST_WARNINGS = 10;

    private interface Writing {
        /** Returns warnings about what the result lacks. */
        List<String> write(Document document, OutputStream out) throws IOException;
    }

    private final Stepstream stepstream;

    ConversionHandlers(Stepstream stepstream) {
        this.stepstream = stepstream;
    }

    Response convert(RequestScope visit) throws IOException {
        Upload upload = upload(visit);
        Format format = visit.query.get("to", Format::parse).orElse(Format.JSON);
        return answer(visit, upload, Check.STRUCTURE, format.ending(), (document, out) -> {
            document.write(format, out);
            return List.of();
        });
    }

    Response validate(RequestScope visit) throws IOException {
        Upload upload = upload(visit);
        boolean json = visit.query.choice("to", "json", "xml").equals("json");
        return answer(visit, upload, Check.RULES, json ? ".report.json" : ".report.xml", (document, out) -> {
            Report report = document.report();
            out.write(((json ? report.toJson() : report.toXml()) + "\n").getBytes(UTF_8));
            return List.of();
        });
    }

    Response pmi(RequestScope visit) throws IOException {
        Upload upload = upload(visit, "units");
        PmiFormat format = visit.query.get("to", PmiFormat::parse).orElse(PmiFormat.JSON);
        Optional<LengthUnit> unit = visit.query.get("units", LengthUnit::parse);
        return answer(
                visit,
                upload,
                Check.STRUCTURE,
                ".pmi" + format.ending(),
                (document, out) -> format.write(unit.isEmpty() ? document.pmi() : document.pmi(unit.get()), out));
    }

    Response products(RequestScope visit) throws IOException {
        Upload upload = upload(visit);
        String to = visit.query.choice("to", "json", "text", "csv");
        return answer(visit, upload, Check.STRUCTURE, ".products." + to.replace("text", "txt"), (document, out) -> {
            Products products = document.products();
            switch (to) {
                case "json" -> products.writeJson(out);
                case "csv" -> products.writeCsv(out);
                default -> products.writeText(out);
            }
            return products.warnings();
        });
    }

    private static Upload upload(RequestScope visit, String... further) throws IOException {
        Upload upload = Upload.of(visit);
        List<String> known = new ArrayList<>(READING);
        known.addAll(List.of(further));
        visit.query.allowOnly(known);
        return upload;
    }

    private Response answer(RequestScope visit, Upload upload, Check check, String ending, Writing writing)
            throws IOException {
        String name = upload.name().orElse("document");
        try (Document document = reader(visit.query, check).open(upload.file(), name)) {
            Report report = document.report();
            if (report.refused()) {
                throw Problem.of(report);
            }
            Files.delete(upload.file());
            Path result = visit.newFile();
            List<String> warnings;
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(result))) {
                warnings = writing.write(document, out);
            }
            String type = Objects.requireNonNull(TYPES.get(ending.substring(ending.lastIndexOf('.'))));
            Response reply = new Response(200, type, visit.open(result))
                    .with("Content-Disposition", "inline; filename*=UTF-8''" + encoded(fileName(name) + ending))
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
