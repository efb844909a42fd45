package io.stepstream.internal.view.pmi.output;

import static io.stepstream.internal.view.pmi.output.HtmlText.text;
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

/** PMI as one HTML page, which has no script and loads nothing. */
final class PmiPage {
    private static final int MOST_KINDS = 4;
    private static final int MOST_INSTANCES = 8;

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
        severalParts = PmiPhrases.severalParts(characteristics);
    }

    static void write(Pmi pmi, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        PmiPage page = new PmiPage(pmi, out);
        page.head();
        page.unmapped();
        for (Group group : Group.values()) {
            page.characteristics(group);
        }
        page.datums();
        page.targets();
        out.write("</main>\n</body>\n</html>\n");
        out.flush();
    }

    private void head() throws IOException {
        out.write("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8"/>
                <meta name="viewport" content="width=device-width, initial-scale=1"/>
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
                """);
        out.write("<title>PMI of " + text(pmi.name()) + "</title>\n<style>\n");
        try (InputStream style = Objects.requireNonNull(PmiPage.class.getResourceAsStream("page.css"))) {
            out.write(new String(style.readAllBytes(), UTF_8));
        }
        out.write("</style>\n</head>\n<body>\n<main>\n<h1>" + text(pmi.name()) + "</h1>\n");
        out.write("<p>" + PmiPhrases.counts(pmi) + small(orEmpty(pmi.schema())) + "</p>\n");
        for (String notice : PmiPhrases.notices(pmi)) {
            out.write("<p class=\"notice\">Note: " + text(notice) + ".</p>\n");
        }
    }

    /** Comes first, since it says that the rest is not the whole. */
    private void unmapped() throws IOException {
        if (pmi.unmapped().isEmpty()) {
            return;
        }
        begin("unmapped", "Unmapped", "This PMI is in the file and was not understood. Check it on the model.");
        headings("Instance", "Entity", "Reason");
        for (Unmapped entry : pmi.unmapped()) {
            row(List.of(), "#" + entry.id(), text(entry.type()), text(entry.reason()));
        }
        end();
    }

    private void characteristics(Group group) throws IOException {
        List<Characteristic> rows =
                characteristics.stream().filter(row -> row.group() == group).toList();
        if (rows.isEmpty()) {
            return;
        }
        boolean zones = group == Group.TOLERANCE;
        begin(
                zones ? "numbered zones" : "numbered",
                group.heading,
                (zones
                                ? "A bar is the width of the zone without any bonus"
                                : "A bar is the band around the nominal value's mark")
                        + ", on a square-root scale.");
        headings("No.", "Kind", "Callout", zones ? "Zone" : "Limits", "Unit", "Applies to");
        ToleranceBands bands = new ToleranceBands(rows);
        for (Characteristic row : rows) {
            row(
                    row.warnings(),
                    "<span class=\"balloon\">" + row.number() + "</span>",
                    text(PmiPhrases.words(row.kind())) + small("#" + row.id()),
                    callouts.of(row) + small(String.join(", ", row.remarks())),
                    bands.of(row),
                    text(orEmpty(row.values().unit())),
                    place(row.features()));
        }
        end();
    }

    private void datums() throws IOException {
        if (pmi.datums().isEmpty()) {
            return;
        }
        begin("datums", "Datums", "");
        headings("Datum", "Instance", "Targets", "Applies to");
        for (Datum datum : pmi.datums()) {
            row(
                    PmiPhrases.warnings(datum.warnings(), datum.features()),
                    "<span class=\"callout\"><span class=\"basic\">"
                            + text(Objects.requireNonNullElse(datum.label(), "?")) + "</span></span>",
                    "#" + datum.id(),
                    text(String.join(" ", datum.targets())),
                    place(datum.features()));
        }
        end();
    }

    private void targets() throws IOException {
        if (pmi.datumTargets().isEmpty()) {
            return;
        }
        begin("targets", "Datum targets", "");
        headings("Target", "Instance", "At", "Unit", "Applies to");
        for (DatumTarget target : pmi.datumTargets()) {
            row(
                    PmiPhrases.warnings(target.warnings(), target.features()),
                    "<span class=\"callout\">" + HtmlText.callout(target.text()) + "</span>",
                    "#" + target.id(),
                    PmiPhrases.location(target),
                    text(orEmpty(target.unit())),
                    place(target.features()));
        }
        end();
    }

    private String place(List<Feature> features) {
        String geometry = text(PmiPhrases.place(features, MOST_KINDS, severalParts));
        if (features.size() <= MOST_INSTANCES) {
            return geometry + small(PmiPhrases.instances(features, MOST_INSTANCES));
        }
        return geometry + "<details><summary>" + features.size() + " instances</summary>"
                + PmiPhrases.instances(features, features.size()) + "</details>";
    }

    private void begin(String style, String heading, String explanation) throws IOException {
        out.write("<section class=\"" + style + "\">\n<h2>" + heading + small(explanation) + "</h2>\n<table>\n");
    }

    private void headings(String... headings) throws IOException {
        out.write("<thead><tr><th>" + String.join("</th><th>", headings) + "</th></tr></thead>\n");
    }

    private void row(List<String> warnings, String... cells) throws IOException {
        out.write("<tbody><tr><td>" + String.join("</td><td>", cells) + "</td></tr>");
        for (String warning : warnings) {
            out.write("<tr><td></td><td class=\"warning\" colspan=\"" + (cells.length - 1) + "\">Warning: "
                    + HtmlText.callout(warning) + "</td></tr>");
        }
        out.write("</tbody>\n");
    }

    private void end() throws IOException {
        out.write("</table>\n</section>\n");
    }

    private static String small(String text) {
        return text.isEmpty() ? "" : " <small>" + text(text) + "</small>";
    }
}
