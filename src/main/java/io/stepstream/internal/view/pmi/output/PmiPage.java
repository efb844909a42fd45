package io.stepstream.internal.view.pmi.output;

import static io.stepstream.internal.view.pmi.output.HtmlText.escape;
import static io.stepstream.internal.view.pmi.output.PmiPhrases.orEmpty;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.stepstream.internal.view.pmi.output.Characteristic.Group;
import io.stepstream.pmi.Datum;
import io.stepstream.pmi.DatumTarget;
import io.stepstream.pmi.Feature;
import io.stepstream.pmi.Pmi;
import io.stepstream.pmi.Unmapped;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Objects;

/** Renders PMI as one HTML page, which has no script and loads nothing. */
final class PmiPage {
    private static final int MAX_GEOMETRY_KINDS = 4;
    private static final int MAX_INLINE_INSTANCES = 8;

    private final Pmi pmi;
    private final Writer out;
    private final List<Characteristic> characteristics;
    private final CalloutHtml callouts;
    private final boolean severalParts;

    private PmiPage(Pmi pmi, Writer out) {
        this.pmi = pmi;
        this.out = out;
        characteristics = Characteristic.of(pmi);
        callouts = new CalloutHtml(pmi.tolerances());
        severalParts = PmiPhrases.hasSeveralParts(characteristics);
    }

    static void write(Pmi pmi, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        PmiPage page = new PmiPage(pmi, out);
        page.writeHead();
        page.writeUnmapped();
        for (Group group : Group.values()) {
            page.writeCharacteristics(group);
        }
        page.writeDatums();
        page.writeTargets();
        out.write("</main>\n</body>\n</html>\n");
        out.flush();
    }

    private void writeHead() throws IOException {
        out.write("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8"/>
                <meta name="viewport" content="width=device-width, initial-scale=1"/>
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
                """);
        out.write("<title>PMI of " + escape(pmi.name()) + "</title>\n<style>\n");
        try (InputStream style = Objects.requireNonNull(PmiPage.class.getResourceAsStream("page.css"))) {
            out.write(new String(style.readAllBytes(), UTF_8));
        }
        out.write("</style>\n</head>\n<body>\n<main>\n<h1>" + escape(pmi.name()) + "</h1>\n");
        out.write("<p>" + PmiPhrases.formatCounts(pmi) + small(orEmpty(pmi.schema())) + "</p>\n");
        for (String notice : PmiPhrases.notices(pmi)) {
            out.write("<p class=\"notice\">Note: " + escape(notice) + ".</p>\n");
        }
    }

    /** This section comes first, because it warns that the rest is incomplete. */
    private void writeUnmapped() throws IOException {
        if (pmi.unmapped().isEmpty()) {
            return;
        }
        beginSection("unmapped", "Unmapped", "This PMI is in the file and was not understood. Check it on the model.");
        writeHeadings("Instance", "Entity", "Reason");
        for (Unmapped entry : pmi.unmapped()) {
            writeRow(List.of(), "#" + entry.id(), escape(entry.type()), escape(entry.reason()));
        }
        endSection();
    }

    private void writeCharacteristics(Group group) throws IOException {
        List<Characteristic> rows =
                characteristics.stream().filter(row -> row.group() == group).toList();
        if (rows.isEmpty()) {
            return;
        }
        boolean zones = group == Group.TOLERANCE;
        beginSection(
                zones ? "numbered zones" : "numbered",
                group.heading,
                (zones
                                ? "A bar is the width of the zone without any bonus"
                                : "A bar is the band around the nominal value's mark")
                        + ", on a square-root scale.");
        writeHeadings("No.", "Kind", "Callout", zones ? "Zone" : "Limits", "Unit", "Applies to");
        ToleranceBands bands = new ToleranceBands(rows);
        for (Characteristic row : rows) {
            writeRow(
                    row.warnings(),
                    "<span class=\"balloon\">" + row.number() + "</span>",
                    escape(PmiPhrases.toWords(row.kind())) + small("#" + row.id()),
                    callouts.render(row) + small(String.join(", ", row.remarks())),
                    bands.render(row),
                    escape(orEmpty(row.values().unit())),
                    appliesTo(row.features()));
        }
        endSection();
    }

    private void writeDatums() throws IOException {
        if (pmi.datums().isEmpty()) {
            return;
        }
        beginSection("datums", "Datums", "");
        writeHeadings("Datum", "Instance", "Targets", "Applies to");
        for (Datum datum : pmi.datums()) {
            writeRow(
                    PmiPhrases.allWarnings(datum.warnings(), datum.features()),
                    "<span class=\"callout\"><span class=\"basic\">"
                            + escape(Objects.requireNonNullElse(datum.label(), "?")) + "</span></span>",
                    "#" + datum.id(),
                    escape(String.join(" ", datum.targets())),
                    appliesTo(datum.features()));
        }
        endSection();
    }

    private void writeTargets() throws IOException {
        if (pmi.datumTargets().isEmpty()) {
            return;
        }
        beginSection("targets", "Datum targets", "");
        writeHeadings("Target", "Instance", "At", "Unit", "Applies to");
        for (DatumTarget target : pmi.datumTargets()) {
            writeRow(
                    PmiPhrases.allWarnings(target.warnings(), target.features()),
                    "<span class=\"callout\">" + HtmlText.escapeAndDrawSymbols(target.text()) + "</span>",
                    "#" + target.id(),
                    PmiPhrases.formatLocation(target),
                    escape(orEmpty(target.unit())),
                    appliesTo(target.features()));
        }
        endSection();
    }

    private String appliesTo(List<Feature> features) {
        String geometry = escape(PmiPhrases.describeAppliesTo(features, MAX_GEOMETRY_KINDS, severalParts));
        if (features.size() <= MAX_INLINE_INSTANCES) {
            return geometry + small(PmiPhrases.formatInstanceIds(features, MAX_INLINE_INSTANCES));
        }
        return geometry + "<details><summary>" + features.size() + " instances</summary>"
                + PmiPhrases.formatInstanceIds(features, features.size()) + "</details>";
    }

    private void beginSection(String style, String heading, String explanation) throws IOException {
        out.write("<section class=\"" + style + "\">\n<h2>" + heading + small(explanation) + "</h2>\n<table>\n");
    }

    private void writeHeadings(String... headings) throws IOException {
        out.write("<thead><tr><th>" + String.join("</th><th>", headings) + "</th></tr></thead>\n");
    }

    private void writeRow(List<String> warnings, String... cells) throws IOException {
        out.write("<tbody><tr><td>" + String.join("</td><td>", cells) + "</td></tr>");
        for (String warning : warnings) {
            out.write("<tr><td></td><td class=\"warning\" colspan=\"" + (cells.length - 1) + "\">Warning: "
                    + HtmlText.escapeAndDrawSymbols(warning) + "</td></tr>");
        }
        out.write("</tbody>\n");
    }

    private void endSection() throws IOException {
        out.write("</table>\n</section>\n");
    }

    private static String small(String text) {
        return text.isEmpty() ? "" : " <small>" + escape(text) + "</small>";
    }
}
