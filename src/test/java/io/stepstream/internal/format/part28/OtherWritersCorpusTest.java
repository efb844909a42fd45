package io.stepstream.internal.format.part28;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Corpus;
import io.stepstream.Documents;
import io.stepstream.Format;
import io.stepstream.Report;
import io.stepstream.Stepstream;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("corpus")
class OtherWritersCorpusTest {
    private static final Pattern REAL = Pattern.compile("(?<=[(,])-?\\d+\\.\\d*(E[-+]?\\d+)?(?=[,)])");

    /**
     * The instance numbers, types, values and header are all the same. xBIM reformatted four reals when it wrote the
     * XML: three lost trailing zeros, and the -0. of #320 lost its sign.
     */
    @Test
    void xbimFileHasTheSameContentAsItsPart21Version() {
        Stepstream ifc = withSchema("IFC2X3_TC1.exp");
        List<String> xml = lines(ifc, "4walls1floorSite.ifcxml");
        List<String> twin = lines(ifc, "4walls1floorSite.ifc");
        assertThat(xml).filteredOn(line -> line.startsWith("#")).hasSize(579);
        assertThat(normalizeReals(xml)).containsExactlyInAnyOrderElementsOf(normalizeReals(twin));
        assertThat(xml.stream().filter(line -> !twin.contains(line)).map(line -> line.substring(0, line.indexOf('='))))
                .containsExactlyInAnyOrder("#68", "#76", "#320", "#486");
    }

    /** EDM wrote two addresses with an empty list of lines, which IFC4 does not allow. */
    @Test
    void edmFileIsReadCompletely() {
        Report report = Documents.report(withSchema("IFC4_ADD2.exp"), bytes("hellowall-edm.ifcxml"));
        assertThat(report.schema()).hasValue("IFC4");
        assertThat(Documents.codes(report)).containsExactly("aggregate.size", "aggregate.size");
    }

    @ParameterizedTest
    @CsvSource({
        "4walls1floorSite.ifcxml, IFC2X3_TC1.exp, 579",
        "hellowall-edm.ifcxml, IFC4_ADD2.exp, 136",
        "ce03_part28_ap238_step_tools.xml, ap238_aim_lf.exp, 4",
        "ce03_part28_ap238_step_tools.xml, , 4"
    })
    void survivesEachFormat(String file, String schema, int instances) {
        Stepstream stepstream = schema == null ? Documents.STEPSTREAM : withSchema(schema);
        List<String> direct = lines(stepstream, file);
        assertThat(direct).filteredOn(line -> line.startsWith("#")).hasSize(instances);
        assertThat(normalizeReals(
                        Documents.roundTrip(stepstream, bytes(file)).lines().toList()))
                .isEqualTo(normalizeReals(direct));
    }

    @ParameterizedTest
    @CsvSource({
        "as1-oc-214.xml, xml.business_objects",
        "wall-with-opening-and-window.ifcxml, xml.ifc4",
        "4walls1floorSite.ifcxml, schema.missing",
        "hellowall-edm.ifcxml, schema.missing",
        "exp.xsd, xml.root"
    })
    void unsupportedFileIsRefusedWithItsSpecificCode(String file, String code) {
        Report report = Documents.report(Documents.STEPSTREAM, bytes(file));
        assertThat(report.refused()).isTrue();
        assertThat(Documents.codes(report)).contains(code);
    }

    private static Stepstream withSchema(String schema) {
        return Documents.STEPSTREAM.withSchema(Corpus.path("schemas/" + schema).toString());
    }

    private static byte[] bytes(String file) {
        return Documents.bytes(Corpus.path("part28/" + file));
    }

    private static List<String> lines(Stepstream stepstream, String file) {
        return new String(Documents.convert(stepstream, bytes(file), Format.P21), UTF_8)
                .lines()
                .toList();
    }

    private static List<String> normalizeReals(List<String> lines) {
        return lines.stream()
                .map(line ->
                        REAL.matcher(line).replaceAll(real -> new BigDecimal(real.group()).stripTrailingZeros() + "r"))
                .toList();
    }
}
