package io.stepstream.internal.view.pmi.output;

import static io.stepstream.internal.view.pmi.output.PmiPhrases.escapeControls;
import static io.stepstream.internal.view.pmi.output.PmiPhrases.formatLimit;
import static io.stepstream.internal.view.pmi.output.PmiPhrases.orEmpty;
import static io.stepstream.internal.view.pmi.output.PmiPhrases.toWords;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.stepstream.internal.view.pmi.output.Characteristic.Group;
import io.stepstream.internal.view.spi.OutputFormat;
import io.stepstream.pmi.Datum;
import io.stepstream.pmi.DatumTarget;
import io.stepstream.pmi.Feature;
import io.stepstream.pmi.Pmi;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;

/** Writes PMI as text tables for a terminal. */
public final class PmiTable extends OutputFormat<Pmi> {
    public PmiTable() {
        super("text", "text/plain; charset=utf-8", ".txt");
    }

    @Override
    public boolean isConcatenable() {
        return true;
    }

    @Override
    public List<String> write(Pmi pmi, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        out.write(escapeControls(pmi.name()) + ": " + PmiPhrases.formatCounts(pmi) + "\n");
        for (String notice : PmiPhrases.notices(pmi)) {
            out.write("note: " + escapeControls(notice) + "\n");
        }
        List<Characteristic> all = Characteristic.of(pmi);
        boolean severalParts = PmiPhrases.hasSeveralParts(all);
        for (Group group : Group.values()) {
            characteristics(group, all, severalParts).writeTo(out);
        }
        datums(pmi, severalParts).writeTo(out);
        targets(pmi, severalParts).writeTo(out);
        TextGrid unmapped = new TextGrid("Unmapped: PMI that was not understood", "id", "entity", "reason");
        pmi.unmapped().forEach(entry -> unmapped.add(List.of(), "#" + entry.id(), entry.type(), entry.reason()));
        unmapped.writeTo(out);
        out.flush();
        return List.of();
    }

    private static TextGrid characteristics(Group group, List<Characteristic> all, boolean severalParts) {
        TextGrid grid = new TextGrid(
                group.heading, "no.", "id", "kind", "callout", "lower", "upper", "unit", "applies to", "remarks");
        all.stream()
                .filter(row -> row.group() == group)
                .forEach(row -> grid.add(
                        row.warnings(),
                        Integer.toString(row.number()),
                        "#" + row.id(),
                        toWords(row.kind()),
                        row.callout(),
                        formatLimit(row.values().lowerLimit(), row.values().upperLimit()),
                        formatLimit(row.values().upperLimit(), row.values().lowerLimit()),
                        orEmpty(row.values().unit()),
                        appliesTo(row.features(), severalParts),
                        String.join(", ", row.remarks())));
        return grid;
    }

    private static TextGrid datums(Pmi pmi, boolean severalParts) {
        TextGrid grid = new TextGrid("Datums", "id", "label", "targets", "applies to");
        for (Datum datum : pmi.datums()) {
            grid.add(
                    PmiPhrases.allWarnings(datum.warnings(), datum.features()),
                    "#" + datum.id(),
                    orEmpty(datum.label()),
                    String.join(" ", datum.targets()),
                    appliesTo(datum.features(), severalParts));
        }
        return grid;
    }

    private static TextGrid targets(Pmi pmi, boolean severalParts) {
        TextGrid grid = new TextGrid("Datum targets", "id", "callout", "at", "unit", "applies to");
        for (DatumTarget target : pmi.datumTargets()) {
            grid.add(
                    PmiPhrases.allWarnings(target.warnings(), target.features()),
                    "#" + target.id(),
                    target.text(),
                    PmiPhrases.formatLocation(target),
                    orEmpty(target.unit()),
                    appliesTo(target.features(), severalParts));
        }
        return grid;
    }

    private static String appliesTo(List<Feature> features, boolean severalParts) {
        String instances =
                features.isEmpty() || features.size() > 2 ? "" : " " + PmiPhrases.formatInstanceIds(features, 2);
        return PmiPhrases.describeAppliesTo(features, 2, severalParts) + instances;
    }
}
