package io.stepstream.internal.schema.catalog;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Check;
import io.stepstream.Corpus;
import io.stepstream.Report;
import io.stepstream.Stepstream;
import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Severity;
import io.stepstream.internal.schema.dictionary.Dictionary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A built-in rule may report an error only if the file's published schema reports one too. */
@Tag("corpus")
class BuiltInRulesAgainstPublishedTest {
    private static final Stepstream RULES =
            Stepstream.create().withCheck(Check.RULES).withAllFindings(true);
    private static final long MAX_CAD_FILE_BYTES = 500_000;

    /** The published rule of the same label allows something that ours does not. */
    private static final List<String> WEAKER = List.of(
            "ap203e2_mim datum.wr1",
            "ap203e2_mim symmetric_shape_aspect.basis_relationships",
            "ap214e3_aim datum.wr1",
            "ap214e3_aim symmetric_shape_aspect.basis_relationships",
            "ap242e1_mim unequally_disposed_geometric_tolerance.wr1",
            "ap242e2_mim geometric_tolerance_with_modifiers.wr1",
            "ap242e2_mim representation_relationship_with_transformation.wr2",
            "ap242e3_mim geometric_tolerance_with_modifiers.wr1");

    /** The published schema expresses these differently: in a rule on a derived owner, or in the attributes' types. */
    private static final List<String> EXPRESSED_DIFFERENTLY = List.of(
            "ap242e1_mim datum_reference_element.owner",
            "ap242e1_mim geometric_tolerance_with_defined_area_unit.wr3",
            "ap242e2_mim datum_reference_element.owner",
            "ap242e3_mim datum_reference_element.owner",
            "ap242e4_mim datum_reference_element.owner");

    @ParameterizedTest
    @CsvSource({
        "ap203e1_aim, ap203",
        "ap203e2_mim, ap203e2",
        "ap214e3_aim, ap214",
        "ap242e1_mim, ap242e1",
        "ap242e2_mim, ap242e2",
        "ap242e3_mim, ap242e3",
        "ap242e4_mim, ap242e4"
    })
    void aProtocolHasTheRulesWhoseLabelsItsSchemaHasButForTheKnownDifferences(String schema, String fileSchema)
            throws IOException {
        Path file = published(schema);
        Dictionary dictionary = Dictionary.compile(schema, Files.readString(file, ISO_8859_1));
        Set<String> expected =
                new TreeSet<>(BuiltInRulesTest.messages(dictionary).keySet());
        expected.retainAll(ProtocolRules.listedCodes());
        assertThat(expected)
                .containsAll(codesFor(schema, WEAKER))
                .noneMatch(codesFor(schema, EXPRESSED_DIFFERENTLY)::contains);
        expected.removeAll(codesFor(schema, WEAKER));
        expected.addAll(codesFor(schema, EXPRESSED_DIFFERENTLY));

        assertThat(ProtocolRules.listedCodes().stream()
                        .filter(Predicate.not(ProtocolRules.missingFrom(List.of(fileSchema)))))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "ap242e1_mim, pmi, nist_.*-e1.*",
        "ap242e2_mim, pmi, nist_.*-e2.*",
        "ap242e3_mim, pmi, nist_.*-e3.*",
        "ap214e3_aim, cad, .*(ap214|oc-214).*",
        "ap203e1_aim, cad, .*ap203\\..*",
        "ap203e2_mim, cad, .*ap203e2.*"
    })
    void everyInstanceWithARuleErrorHasOneInThePublishedSchema(String schema, String folder, String names)
            throws IOException {
        Stepstream withPublished = RULES.withSchema(published(schema).toString());
        List<String> falseAlarms = new ArrayList<>();
        int checked = 0;
        int found = 0;
        for (Path file : Corpus.files(folder)) {
            String name = file.getFileName().toString();
            if (!name.matches(names) || (folder.equals("cad") && Files.size(file) > MAX_CAD_FILE_BYTES)) {
                continue;
            }
            checked++;
            Report builtIn = RULES.validate(file);
            assertThat(builtIn.subset()).as(name).isTrue();
            assertThat(builtIn.notEvaluated())
                    .as(name)
                    .noneMatch(entry -> ProtocolRules.listedCodes().contains(entry.code()));
            List<Finding> errors = ruleErrors(builtIn);
            found += errors.size();
            if (!errors.isEmpty()) {
                Set<String> confirmed = ruleErrors(withPublished.validate(file)).stream()
                        .map(BuiltInRulesAgainstPublishedTest::subject)
                        .collect(Collectors.toCollection(TreeSet::new));
                errors.stream()
                        .filter(error -> !confirmed.contains(subject(error)))
                        .forEach(error -> falseAlarms.add(error.describe(name)));
            }
        }
        assertThat(checked).isPositive();
        if (folder.equals("pmi")) {
            assertThat(found).as("rule errors in the NIST files").isPositive();
        }
        assertThat(falseAlarms).isEmpty();
    }

    private static List<Finding> ruleErrors(Report report) {
        return report.findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .filter(finding -> finding.kind() != Finding.Kind.SYNTAX && finding.kind() != Finding.Kind.STRUCTURE)
                .toList();
    }

    /** A published global rule need not name the same instance as ours. */
    private static String subject(Finding finding) {
        return finding.kind() == Finding.Kind.GLOBAL ? finding.code() : "#" + finding.instance();
    }

    private static List<String> codesFor(String schema, List<String> differences) {
        return differences.stream()
                .filter(line -> line.startsWith(schema))
                .map(line -> line.substring(schema.length() + 1))
                .toList();
    }

    private static Path published(String schema) {
        return Corpus.path("schemas/" + schema + "_lf.exp");
    }
}
