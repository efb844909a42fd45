package example;

import io.stepstream.Document;
import io.stepstream.Report;
import io.stepstream.Stepstream;
import io.stepstream.pmi.Tolerance;
import java.io.IOException;
import java.nio.file.Path;

/** Converts a file, validates it, streams its instances and reads its PMI. */
public final class Tour {
    private Tour() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 2) {
            System.err.println("Give a STEP file, and the file to convert it to.");
            System.exit(2);
        }
        Path input = Path.of(arguments[0]);
        Stepstream stepstream = Stepstream.create();

        // Convert. The output's ending names the format.
        Report converted = stepstream.convert(input, Path.of(arguments[1]));
        if (converted.refused()) {
            converted.findings().forEach(finding -> System.err.println(finding.describe(converted.name())));
            System.exit(1);
        }

        // Validate, with the schema's rules.
        Report report = stepstream.validate(input);
        System.out.println("valid: " + report.valid() + ", complete: " + report.complete());
        report.findings().forEach(finding -> System.out.println(finding.describe(report.name())));

        // Stream the instances, which lie outside the heap.
        try (Document document = stepstream.open(input)) {
            long faces = document.instances().filter(each -> each.isA("face")).count();
            System.out.println("faces: " + faces);
        }

        // Read the PMI.
        for (Tolerance tolerance : stepstream.pmi(input).tolerances()) {
            System.out.println(tolerance.kind() + " " + tolerance.magnitude() + " " + tolerance.unit());
        }
    }
}
