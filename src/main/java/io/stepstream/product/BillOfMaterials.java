package io.stepstream.product;

import io.stepstream.csv.Csv;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An indented bill of materials: a row for each place in the tree. */
final class BillOfMaterials {
    private BillOfMaterials() {}

    static void write(Products products, OutputStream out) throws IOException {
        Csv csv = new Csv(out);
        csv.row(
                "level",
                "number",
                "name",
                "version",
                "quantity",
                "total_quantity",
                "unit",
                "parent",
                "description",
                "source",
                "designators",
                "files",
                "id",
                "note");
        Outline.walk(products, row -> write(row, csv));
        csv.flush();
    }

    private static void write(Outline.Row row, Csv csv) throws IOException {
        Part part = row.part();
        Component use = row.use();
        Outline.Row parent = row.parent();
        BigDecimal quantity = use == null ? BigDecimal.ONE : use.quantity();
        csv.number(row.level())
                .text(part.number())
                .text(part.name())
                .text(part.version())
                .number(quantity == null ? null : quantity.stripTrailingZeros())
                .number(row.total())
                .text(use == null ? null : use.unit())
                .text(parent == null ? null : parent.part().number())
                .text(part.description())
                .text(part.source())
                .text(use == null ? null : designators(use))
                .text(String.join(" | ", part.files()))
                .number(part.id())
                .text(row.note())
                .endRow();
    }

    private static String designators(Component use) {
        return use.occurrences().stream()
                .flatMap(occurrence -> Stream.ofNullable(occurrence.designator()))
                .filter(designator -> !designator.isBlank())
                .collect(Collectors.joining(" | "));
    }
}
