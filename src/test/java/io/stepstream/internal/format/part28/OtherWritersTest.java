package io.stepstream.internal.format.part28;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.stepstream.Documents;
import io.stepstream.Format;
import io.stepstream.Report;
import io.stepstream.diagnostic.Finding;
import io.stepstream.internal.base.finding.UnreadableInputException;
import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.base.limit.Limits;
import io.stepstream.internal.format.part28.binding.XmlNames;
import io.stepstream.internal.store.instance.Instance;
import io.stepstream.model.Value;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OtherWritersTest {
    private static final String NAMESPACES = " xmlns='urn:iso10303-28:schema/workshop'"
            + " xmlns:e='urn:oid:1.0.10303.28.2.1.1' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <Joint id='i3'><Others><Bolt><Size>1</Size></Bolt></Others><Lead><Bolt id='i9'/></Lead></Joint> | #3=JOINT(#9,(#10));#9=BOLT($,$);#10=BOLT($,1.);
            <Note id='id7'><About><Bolt ref='id20'/></About></Note><Bolt id='id20'/> | #7=NOTE(#20);#20=BOLT($,$);
            <Note id='a5'><About><Bolt ref='b5'/></About></Note><Bolt id='b5'/><Bolt id='i2'/><Bolt id='i02'/> | #3=NOTE(#4);#4=BOLT($,$);#2=BOLT($,$);#5=BOLT($,$);
            <Note><About><Bolt ref='i8'/></About></Note><Bolt ref='i8' xsi:nil='true'/> | #9=NOTE(#8);
            <Facts id='i1'><Items><Span>1</Span><Amount><Tally-wrapper path='amount'>2</Tally-wrapper></Amount><Pair>3 4</Pair></Items></Facts> | #1=FACTS((SPAN(1.),TALLY(2),PAIR((3,4))));
            <Point id='i1'><Place><Span pos='1'>2</Span><e:double-wrapper e:pos='0'>1</e:double-wrapper></Place></Point> | #1=POINT((1.,2.));
            <Point id='i1'><Place><Span pos='0'>2</Span><Span pos='0'>1</Span></Place></Point> | #1=POINT((2.,1.));
            <Grid id='i1'><Rows e:arraySize='2 3'>1 2 3 4 5 6</Rows></Grid> | #1=GRID(((1.,2.,3.),(4.,5.,6.)));
            <Grid id='i1'><Rows e:arraySize='2 1'><e:double-wrapper>1</e:double-wrapper><e:double-wrapper>2</e:double-wrapper></Rows></Grid> | #1=GRID(((1.),(2.)));
            <Grid id='i1'><Rows><Span pos='1 0'>3</Span><Span pos='0 1'>2</Span><Span pos='0 0'>1</Span></Rows></Grid> | #1=GRID(((1.,2.),(3.)));
            <Grid id='i1'><Rows><e:Seq-double pos='1'><Span pos='0'>2</Span></e:Seq-double><List-double pos='0'>1</List-double></Rows></Grid> | #1=GRID(((1.),(2.)));
            <Rack id='i1' Pairs='1 2 3 4'><Shelves><Bolt ref='i5' pos='0 0 0'/><Bolt id='i5' pos='0 1 0'/></Shelves></Rack> | #1=RACK((((#5),(#5))),((1,2),(3,4)));#5=BOLT($,$);
            <Sparse id='i1'><Wholes><e:integer-wrapper pos='3'>7</e:integer-wrapper></Wholes><Numbers><e:decimal-wrapper pos='0'>1</e:decimal-wrapper></Numbers></Sparse> | #1=SPARSE(($,$,7),(1,$));
            <e:complexEntity id='i1'><Painted-value Coat='matt'/><Bolt-value><Size>1</Size></Bolt-value></e:complexEntity> | #1=(BOLT(1.)PAINTED(.MATT.)PART($));
            <Painted-Stock_bolt id='i1' Name='n'><Size xsi:nil='true'/></Painted-Stock_bolt> | #1=(BOLT(*)PAINTED($)PART('n')STOCK_BOLT());
            <Joint id='e1' Others='e2 e3' Lead='e2'/><Truths id='e2' Sure='true' Unsure=''/> | #1=JOINT(#2,(#2,#3));#2=TRUTHS(.T.,());
            """)
    void readsEachSpellingAsItsPart21(String elements, String records) {
        ParsedDocument expected = WorkshopSchema.document(WorkshopSchema.HEADER, "DATA;" + records + "ENDSEC;", "");
        assertThat(instances(WorkshopSchema.read(uos(elements))))
                .containsExactlyInAnyOrderElementsOf(instances(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <Sparse><Wholes><e:long-wrapper pos='1'>7</e:long-wrapper></Wholes></Sparse> | xml.aggregate | from 0 or from
            <Sparse><Wholes><e:long-wrapper pos='2000000000'>7</e:long-wrapper></Wholes></Sparse> | xml.aggregate | outside
            <Grid><Rows e:arraySize='2 2'>1 2 3</Rows></Grid> | xml.aggregate | do not fill
            <Grid><Rows e:arraySize='2 2'>1 2</Rows></Grid> | xml.aggregate | 'arraySize'
            <Point><Place><Span pos='0'>1</Span><Span>2</Span></Place></Point> | xml.aggregate | only some
            <Grid><Rows><Span pos='0 0'>1</Span><Span pos='2 0'>2</Span></Rows></Grid> | xml.aggregate | empty row
            <Bolt><Size..>1</Size..></Bolt> | xml.accessor | 'Size..'
            <Words Texts='a b'/> | xml.aggregate | blanks
            <Bolt Size='1'><Size>2</Size></Bolt> | xml.accessor | second time
            <Bolt Colour='red'/> | xml.accessor | 'Colour'
            <Note><About><Bolt xsi:nil='true' href='other.xml#i1'/></About></Note> | xml.attribute | never followed
            <Note><About><Bolt xsi:nil='true'/></About></Note> | xml.attribute | 'ref'
            <Bolt id='i9223372036854775807'/><Bolt/> | xml.id | no instance number
            """)
    void refusesAmbiguousOrUnreadableElements(String elements, String code, String words) {
        Finding finding = refusal(uos(elements), Limits.DEFAULT);
        assertThat(finding.code()).isEqualTo(code);
        assertThat(finding.message()).contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                XmlNames.BASE,
                "urn:oid:1.0.10303.28.2.1.1",
                "urn:iso:std:iso:10303:28:ed-2:2005:schema:common",
                "urn:iso.org:standard:10303:part(28):version(2):xmlschema:common",
                "urn:iso10303-28:ex"
            })
    void readsEachBaseNamespaceWithAPlainHeaderAndSeveralUos(String base) {
        ParsedDocument read =
                WorkshopSchema.read("<e:iso_10303_28 version='2.0' xmlns:e='" + base + "' xmlns='urn:any'>" + """
                <e:iso_10303_28_header><e:author>A</e:author><e:name>n</e:name></e:iso_10303_28_header>
                <uos id='one' schema='x'><Words id='i1'><Texts><e:string-wrapper>s</e:string-wrapper></Texts></Words></uos>
                <e:uos description='d'><e:header><name>m</name></e:header><Tool id='i2'/></e:uos>
                <e:express id='x' schema_name='workshop'/></e:iso_10303_28>""");
        String header = "FILE_DESCRIPTION((''),'2;1');FILE_NAME('n','',('A'),(''),'','','');FILE_SCHEMA(('WORKSHOP'));";
        String data = "DATA('one',('WORKSHOP'));#1=WORDS(('s'),$);ENDSEC;DATA('uos_2',('WORKSHOP'));#2=TOOL($);ENDSEC;";
        assertThat(read.content())
                .isEqualTo(WorkshopSchema.document(header, data, "").content());
        assertThat(read.findings.countsByCode()).containsEntry("xml.not_kept", 2L);
    }

    @Test
    void refusesUosOfDifferentSchemas() {
        String xml = "<iso_10303_28>" + uos("<Tool/>") + "<uos xmlns='urn:other'><Tool/></uos></iso_10303_28>";
        assertThat(refusal(xml, Limits.DEFAULT).code()).isEqualTo("xml.schemas");
    }

    @Test
    void manyNestedInstancesWithNamedIdsGetDistinctNumbers() {
        int count = 60_000;
        String bolts = IntStream.range(0, count)
                .mapToObj(i -> "<Bolt id='b-" + i + "-x' Size='" + i + "'/>")
                .collect(Collectors.joining());
        ParsedDocument read =
                WorkshopSchema.read(uos("<Facts><Items>" + bolts + "</Items></Facts><Note About='b-77-x'/>"));
        assertThat(read.instances).hasSize(count + 2);
        assertThat(read.values(count + 2)).containsExactly(new Value.Reference(79));
        assertThat(read.values(79).get(1)).isEqualTo(new Value.Real("77."));
    }

    @Test
    void limitsApplyToNestedInstancesAndToMarkup() {
        String deep = uos("<Note id='i1'><About>".repeat(70) + "</About></Note>".repeat(70));
        assertThat(refusal(deep, Limits.DEFAULT).code()).isEqualTo("limit.nesting");
        assertThat(refusal("<iso_10303_28>" + "<express>".repeat(999), Limits.DEFAULT)
                        .code())
                .isEqualTo("limit.nesting");
        String big = "x".repeat(1 << 20);
        for (String markup : List.of("<" + big + "/>", "<Tool id='i1' a='" + big + "'/>", "<!--" + big + "-->")) {
            assertThat(refusal(uos(markup), Limits.DEFAULT.with(Limit.STRING, 100))
                            .code())
                    .isEqualTo("limit.string");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "utf-16le", "UTF-32", "ISO-10646-UCS-2"})
    void transcodedBytesAreUtf8WhateverWideEncodingTheyDeclare(String encoding) {
        ParsedDocument read =
                WorkshopSchema.read("<?xml version='1.0' encoding='" + encoding + "'?>" + uos("<Tool Name='é'/>"));
        assertThat(read.values(1)).containsExactly(new Value.Text("é"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <ifcXML xmlns='urn:any'/> | xml.ifc4 | IFC4's configured binding
            <Uos><DataContainer/></Uos> | xml.business_objects | .stpx
            <uos xmlns='http://www.iai-tech.org/ifcXML/IFC2x3/FINAL'/> | schema.missing | 'IFC2X3' with 'stepstream schema add
            <uos xmlns='urn:iso10303-28:schema/some_arm'><Product/></uos> | schema.missing | 'SOME_ARM'
            <uos xmlns='urn:oid:1.0.10303.238.1.0.1'><Workplan/></uos> | xml.entity | 'INTEGRATED_CNC_SCHEMA'
            """)
    void refusalNamesTheKindOfUnsupportedDocument(String xml, String code, String words) {
        Report report = Documents.report(xml);
        assertThat(report.refused()).isTrue();
        assertThat(report.findings())
                .filteredOn(finding -> finding.code().equals(code))
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains(words));
    }

    @Test
    void theTerseFormConvertsToEachFormat() {
        String xml = "<iso_10303_28_terse xmlns='urn:any' schema='automotive_design'>"
                + "<Vector id='id4' Name='v' Orientation='id6' Magnitude='2.5'/>"
                + "<Direction id='id6' Direction_ratios='0.0 1.0' Name=''/></iso_10303_28_terse>";
        assertThat(Documents.roundTrip(Documents.STEPSTREAM, xml.getBytes(UTF_8)))
                .isEqualTo(Documents.convert(xml, Format.P21))
                .contains("'AUTOMOTIVE_DESIGN'", "#4=VECTOR('v',#6,2.5);", "#6=DIRECTION('',(0.0,1.0));");
    }

    private static String uos(String elements) {
        return "<uos" + NAMESPACES + ">" + elements + "</uos>";
    }

    private static List<List<Object>> instances(ParsedDocument parsed) {
        return parsed.instances.values().stream()
                .map((Instance i) -> List.<Object>of(i.id(), i.type().parts(), i.values()))
                .toList();
    }

    private static Finding refusal(String xml, Limits limits) {
        return catchThrowableOfType(
                        UnreadableInputException.class,
                        () -> ParsedDocument.xml(WorkshopSchema.DICTIONARY, xml.getBytes(UTF_8), limits))
                .finding();
    }
}
