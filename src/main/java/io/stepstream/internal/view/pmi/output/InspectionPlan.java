package io.stepstream.internal.view.pmi.output;

import io.stepstream.internal.format.csv.CsvWriter;
import io.stepstream.internal.view.pmi.output.Characteristic.Values;
import io.stepstream.internal.view.spi.OutputFormat;
import io.stepstream.pmi.Datum;
import io.stepstream.pmi.DatumReference;
import io.stepstream.pmi.DatumTarget;
import io.stepstream.pmi.Dimension;
import io.stepstream.pmi.Feature;
import io.stepstream.pmi.Pmi;
import io.stepstream.pmi.Tolerance;
import io.stepstream.pmi.Unmapped;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes PMI as a CSV inspection plan: a numbered row for each characteristic to measure, and then unnumbered rows for
 * other warnings and unmapped PMI.
 */
public final class InspectionPlan extends OutputFormat<Pmi> {
    private static final List<String> COLUMNS = List.of(
            "number",
            "type",
            "id",
            "kind",
            "callout",
            "nominal",
            "lower_deviation",
            "upper_deviation",
            "lower_limit",
            "upper_limit",
            "magnitude",
            "unit",
            "fit",
            "zone",
            "datums",
            "modifiers",
            "computed",
            "remarks",
            "part",
            "geometry",
            "features",
            "warnings",
            "measured");

    /** Keeps a cell below the 32,767 characters after which a spreadsheet breaks the row. */
    private static final int MAX_ITEMS_PER_CELL = 500;

    /**
     * Callouts that a spreadsheet would read as numbers, such as the reference dimension (20) as minus twenty. Their
     * unit is appended to prevent that.
     */
    private static final Pattern BARE_NUMBER = Pattern.compile("[-\\d.()/ ]+");

    public InspectionPlan() {
        super("csv", "text/csv; charset=utf-8", ".csv");
    }

    @Override
    public List<String> write(Pmi pmi, OutputStream out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.writeRow(COLUMNS.toArray(new String[0]));
        for (Characteristic row : Characteristic.of(pmi)) {
            write(row, csv);
        }
        for (String warning : pmi.warnings()) {
            writeWarningRow("notice", null, "", warning, csv);
        }
        for (Datum datum : pmi.datums()) {
            writeWarningRow("datum", datum.id(), datum.warnings(), datum.features(), csv);
        }
        for (DatumTarget target : pmi.datumTargets()) {
            writeWarningRow("datum_target", target.id(), target.warnings(), target.features(), csv);
        }
        for (Unmapped entry : pmi.unmapped()) {
            writeWarningRow("unmapped", entry.id(), entry.type(), entry.reason(), csv);
        }
        csv.flush();
        return List.of();
    }

    private static void write(Characteristic row, CsvWriter csv) throws IOException {
        Values values = row.values();
        Dimension dimension = row.dimension();
        Tolerance tolerance = row.tolerance();
        csv.writeNumber(row.number())
                .writeText(row.group().csvType)
                .writeNumber(row.id())
                .writeText(row.kind());
        csv.writeText(callout(row));
        csv.writeNumber(values.nominal()).writeNumber(values.lowerDeviation()).writeNumber(values.upperDeviation());
        csv.writeNumber(values.lowerLimit()).writeNumber(values.upperLimit()).writeNumber(values.magnitude());
        for (String cell : List.of(
                PmiPhrases.orEmpty(values.unit()),
                dimension == null ? "" : PmiPhrases.orEmpty(dimension.fit()),
                tolerance == null ? "" : PmiPhrases.orEmpty(tolerance.zone()),
                tolerance == null ? "" : datums(tolerance),
                String.join(" ", row.modifiers()),
                String.join(" ", row.computed()),
                String.join(", ", row.remarks()),
                PmiPhrases.joinAtMost(PmiPhrases.partNames(row.features()), MAX_ITEMS_PER_CELL, ", "),
                PmiPhrases.describeGeometry(row.features(), MAX_ITEMS_PER_CELL),
                PmiPhrases.formatInstanceIds(row.features(), MAX_ITEMS_PER_CELL),
                warnings(row.warnings()),
                "")) {
            csv.writeText(PmiPhrases.escapeControls(cell));
        }
        csv.endRow();
    }

    private static String callout(Characteristic row) {
        String text = row.callout();
        String unit = BARE_NUMBER.matcher(text).matches() ? " " + unitOf(row) : "";
        return PmiPhrases.escapeControls(text + unit);
    }

    private static String unitOf(Characteristic row) {
        String unit = row.values().unit();
        return unit == null ? "(no unit)" : unit;
    }

    private static String datums(Tolerance tolerance) {
        return tolerance.datums().stream().map(DatumReference::text).collect(Collectors.joining(" | "));
    }

    private static String warnings(List<String> warnings) {
        return PmiPhrases.joinAtMost(warnings, 100, " | ");
    }

    private static void writeWarningRow(String type, long id, List<String> own, List<Feature> features, CsvWriter csv)
            throws IOException {
        List<String> warnings = PmiPhrases.allWarnings(own, features);
        if (!warnings.isEmpty()) {
            writeWarningRow(type, id, "", warnings(warnings), csv);
        }
    }

    private static void writeWarningRow(String type, @Nullable Long id, String kind, String warning, CsvWriter csv)
            throws IOException {
        for (String column : COLUMNS) {
            if (column.equals("id") && id != null) {
                csv.writeNumber(id.longValue());
            } else {
                csv.writeText(PmiPhrases.escapeControls(
                        switch (column) {
                            case "type" -> type;
                            case "kind" -> kind;
                            case "warnings" -> warning;
                            default -> "";
                        }));
            }
        }
        csv.endRow();
    }
}
