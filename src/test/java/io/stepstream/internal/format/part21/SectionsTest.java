package io.stepstream.internal.format.part21;

import static io.stepstream.Documents.HEADER;
import static io.stepstream.Documents.part21;
import static io.stepstream.internal.format.part21.Part21Assertions.assertReads;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Documents;
import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests that the header, sections, anchors, references and signatures survive each format. */
class SectionsTest {
    private static final String FILE = part21("#1=THING();");
    private static final String SCHEMA = "FILE_SCHEMA(('AP242'));\n";
    private static final String END = "END-ISO-10303-21;\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DATA('only',('AP242'));\n#1=THING();\nENDSEC;\n",
                "DATA('b',('AP242'));\n#9=THING(#1);\nENDSEC;\nDATA('a <&> \\X2\\03A9\\X0\\',('OTHER'));\n#1=THING(#9);\nENDSEC;\n",
                "DATA;\n#2=THING();\nENDSEC;\nDATA;\n#1=THING();\nENDSEC;\n",
                "DATA('x',('AP242'));\nENDSEC;\nDATA('x',('AP242'));\n#1=THING();\nENDSEC;\nDATA(1,$);\nENDSEC;\n",
                "DATA;\nENDSEC;\n"
            })
    void dataSectionsKeepTheirNamesOrderAndInstances(String sections) {
        assertReads(HEADER + sections + END, HEADER + sections + END);
    }

    @Test
    void anchorsAndReferencesAreKept() {
        String file = HEADER + """
                ANCHOR;
                <origin>=#1{unit:'mm'}{Seen:(1,2.5,.T.)};
                <nothing>=$;
                <a%20b&c>=(<other.stp#x>,@7,#INCH,@PI,"0F");
                ENDSEC;
                REFERENCE;
                #5=<parts/bolt.stp?a=1&b=2#head>;
                @7=<#nothing>;
                ENDSEC;
                DATA;
                #1=THING(#5,@7,#INCH);
                #2=VERTEX_POINT('',#5);
                #3=CARTESIAN_POINT('',(@7,0.));
                ENDSEC;
                """ + END;
        assertReads(file, file);
    }

    @Test
    void signaturesAreKeptWithAWarningThatTheyNoLongerVerify() {
        String signed = FILE + "SIGNATURE;\nQUJD+/==\nENDSEC;\nSIGNATURE;\nREVG\nENDSEC;\n";
        assertReads(signed.replace("SIGNATURE;\nQU", "SIGNATURE\nQU\r\n"), signed, "signature.stale");
        Finding finding = Part21Assertions.finding(Documents.report(signed), "signature.stale");
        assertThat(finding.severity()).isEqualTo(Severity.WARNING);
        assertThat(finding.message()).contains("verif");
    }

    @Test
    void signatureAfterAnEndWithoutSemicolonIsKept() {
        String signed = FILE + "SIGNATURE;\nQUJD\nENDSEC;\n";
        assertReads(signed.replace("21;\nSIG", "21\nSIG"), signed, "signature.stale", "syntax.missing_semicolon");
    }

    @Test
    void repeatedAndFurtherHeaderEntitiesAreKeptInOrder() {
        String file = FILE.replace(SCHEMA, SCHEMA + """
                FILE_NAME('second','',('me'),(''),'','','');
                SECTION_LANGUAGE($,'ger');
                !OURS(1.5,(.A.));
                SECTION_LANGUAGE('b','fre');
                FILE_SCHEMA(('OTHER'));
                """);
        assertReads(file, file, "header.repeated");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "FILE_NAME('a');",
                "FILE_NAME($,$,$,$,$,$,$);",
                "FILE_NAME('','',(),(),'','','');",
                "FILE_NAME('','','me',(1),'','','');\n"
            })
    void headerEntityThatDoesNotMatchItsDefinitionIsKept(String entity) {
        String file = FILE.replace("FILE_NAME('','',(''),(''),'','','');", entity.strip());
        assertReads(file, file);
    }

    @Test
    void headerOutOfOrderIsPutInOrder() {
        assertReads(FILE.replace(SCHEMA, "").replace("HEADER;\n", "HEADER;\n" + SCHEMA), FILE, "header.order");
    }

    @Test
    void fileWithoutAHeaderKeepsItsInstances() {
        String file = FILE.replace(HEADER, "ISO-10303-21;\n");
        assertThat(Documents.codes(Documents.report(file))).contains("header.missing");
        assertThat(Documents.roundTrip(Documents.STEPSTREAM, file.getBytes(UTF_8)))
                .contains("FILE_SCHEMA(")
                .endsWith(FILE.substring(HEADER.length()));
    }
}
