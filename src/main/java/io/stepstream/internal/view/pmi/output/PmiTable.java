package io.stepstream.internal.view.pmi.output;

import static io.stepstream.internal.view.pmi.output.PmiPhrases.limit;
import static io.stepstream.internal.view.pmi.output.PmiPhrases.orEmpty;
import static io.stepstream.internal.view.pmi.output.PmiPhrases.visible;
import static io.stepstream.internal.view.pmi.output.PmiPhrases.words;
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

/** PMI for a terminal. */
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
        out.write(visible(pmi.name()) + ": " + PmiPhrases.counts(pmi) + "\n");
        for (String notice : PmiPhrases.notices(pmi)) {
            out.write("note: " + visible(notice) + "\n");
        }
        List<Characteristic> all = Characteristic.of(pmi);
        boolean severalParts = PmiPhrases.severalParts(all);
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
                        words(row.kind()),
                        row.callout(),
                        limit(row.values().lowerLimit(), row.values().upperLimit()),
                        limit(row.values().upperLimit(), row.values().lowerLimit()),
                        orEmpty(row.values().unit()),
                        place(row.features(), severalParts),
                        String.join(", ", row.remarks())));
        return grid;
    }

    private static TextGrid datums(Pmi pmi, boolean severalParts) {
        TextGrid grid = new TextGrid("Datums", "id", "label", "targets", "applies to");
        for (Datum datum : pmi.datums()) {
            grid.add(
                    PmiPhrases.warnings(datum.warnings(), datum.features()),
                    "#" + datum.id(),
                    orEmpty(datum.label()),
                    String.join(" ", datum.targets()),
                    place(datum.features(), severalParts));
        }
        return grid;
    }

    private static TextGrid targets(Pmi pmi, boolean severalParts) {
        TextGrid grid = new TextGrid("Datum targets", "id", "callout", "at", "unit", "applies to");
        for (DatumTarget target : pmi.datumTargets()) {
            grid.add(
                    PmiPhrases.warnings(target.warnings(), target.features()),
                    "#" + target.id(),
                    target.text(),
                    PmiPhrases.location(target),
                    orEmpty(target.unit()),
                    place(target.features(), severalParts));
        }
        return grid;
    }

    private static String place(List<Feature> features, boolean severalParts) {
        String instances = features.isEmpty() || features.size() > 2 ? "" : " " + PmiPhrases.instances(features, 2);
        return PmiPhrases.place(features, 2, severalParts) + instances;
    }
}
