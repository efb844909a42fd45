package io.stepstream.internal.format.part28;

import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.internal.schema.catalog.Catalog;
import io.stepstream.model.Value;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "#3=PAINTED('',$);#4=PAINTED(' a ',.MATT.);#9223372036854775807=PAINTED_BOLT('x',-0.,$);",
                "#3=JOINT(#4,(#1,#1));#4=PAINTED_BOLT('x',1.50E-003,$);#5=JOINT(#1,());",
                "#3=KEY_BOLT('a',1.E400,'b');#4=XML_FILE('x');",
                "#3=STOCK_BOLT('s',*);#4=STOCK_BOLT('s',7.);",
                "#3=(BOLT(1.)PAINTED(.GLOSS.)PART('c'));#4=JOINT(#3,(#3));#5=NOTE(#3);",
                "#3=(BOLT(1.)PART('one leaf'));",
                "#3=(BOLT(*)PAINTED($)PART('c')STOCK_BOLT());#4=(BOLT(2.)PAINTED($)PART('c')STOCK_BOLT());",
                "#3=FACTS((SPAN(1.),TALLY(2),TALLY(2.E3),LABEL(''),MASK(\"1F\"),PAIR((1,2)),FINISH(.MATT.),#1));",
                "#3=NOTE(2.5);#4=NOTE(3);#5=FACTS((1.,2));",
                "#3=SPAN_NOTE(SPAN(1.));#4=SPAN_NOTE(1.);",
                "#3=COUNTS(-123456789012345678901234567890123,1.5E-7);#4=COUNTS(-0,7);#5=COUNTS(0,7.);",
                "#3=WHOLE_COUNTS(1,2.);#4=WHOLE_COUNTS(1,2);",
                "#3=TRUTHS(.T.,(.T.,.F.,.U.));#4=TRUTHS(.F.,());",
                "#3=BITS(\"0\",(\"0FF\",\"31\",\"0A\",\"23B\",\"3F\",\"000\"));",
                "#3=WORDS(('',' ','a b','<&>\"]]>'),('\\X\\00\\X\\09\\X\\0A\\X\\0D','\\X2\\FFFE\\X0\\'));",
                "#3=GRID(((1.,2.),(),(3.)));#4=GRID(());#5=GRID((()));",
                "#3=RACK((((#1),()),()),((1,2),(3,4)));",
                "#3=SPARSE((1,$,12345678901234567890123456789),(1.E3,2));#4=SPARSE(($,$,$),(0.5,$));",
                "#3=VENDOR('a',(1,2.,.UP.),#1,$,*,X(Y(\"0\")),1.#INF);#4=JOINT(#3,(#3));#5=NOTE(#3);#6=!MINE();",
                "#3=BOLT('too few');#4=(BOLT(1.)OTHER()PART('x'));#5=(VENDOR(1));#6=PART('abstract');#7=NOTE(#6);",
                "#3=JOINT(#2,(#99));#4=NOTE(#2);",
                "#3=BOLT(@7,#SIZE);#4=POINT((1.,<other.stp#a>));#5=JOINT(#3,());"
            })
    void instancesWithoutErrorsSurviveAndPassTheXsd(String instances) {
        String xml = assertSurvivesRoundTrip(WorkshopSchema.with(instances));
        assertThat(WorkshopSchema.xsdError(xml)).isEmpty();
        assertThat(WorkshopSchema.with(instances).toXml(true)).isEqualTo(xml);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#3=BOLT(1,2.);",
                "#3=BOLT('b','2.');",
                "#3=BOLT($,2.);",
                "#3=BOLT('b',*);",
                "#3=BOLT('b',1.#INF);",
                "#3=BOLT('b',SPAN(2.));",
                "#3=BOLT('b',(2.));",
                "#3=BOLT('b',#1);",
                "#3=STOCK_BOLT('s',$);",
                "#3=PAINTED('p',.SATIN.);",
                "#3=PAINTED('p','matt');",
                "#3=TOOL('too long');",
                "#3=COUNTS(1.5,1);",
                "#3=TRUTHS(.U.,());",
                "#3=TRUTHS(.TRUE.,());",
                "#3=TRUTHS(.T.,(.T.,.MAYBE.));",
                "#3=POINT(());",
                "#3=POINT((1.,2.,3.,4.));",
                "#3=POINT(1.);",
                "#3=POINT((1.,$));",
                "#3=POINT((1.,'2',SPAN(3.)));",
                "#3=GRID(((1.,2.,3.,4.)));",
                "#3=GRID((1.,(2.,(3.))));",
                "#3=JOINT(#1,(#1,#1,#1));",
                "#3=JOINT(#1,#1);",
                "#3=JOINT((#1),());",
                "#3=JOINT(\"0F\",());",
                "#3=JOINT(#1,($));",
                "#3=NOTE('bare');",
                "#3=NOTE(UNHEARD(1.));",
                "#3=NOTE(AMOUNT(SPAN(1.)));",
                "#3=NOTE(SPAN(TALLY(1)));",
                "#3=NOTE(SPAN($));",
                "#3=NOTE(PAIR(1));",
                "#3=NOTE(PAIR((1,2,3)));",
                "#3=WORDS((1),(LABEL('x')));",
                "#3=SPARSE((1,2),(1,2));"
            })
    void anErrorSurvivesUnderItsAttributeAndFailsTheXsd(String instances) {
        String xml = assertSurvivesRoundTrip(WorkshopSchema.with(instances));
        assertThat(xml).doesNotContain("<s:instance");
        assertThat(WorkshopSchema.xsdError(xml)).isPresent();

        // With a fallback schema, the same instance is not an error.
        String tolerated = WorkshopSchema.with(instances).toXml(true);
        assertThat(WorkshopSchema.xsdError(tolerated)).isEmpty();
        assertThat(WorkshopSchema.read(tolerated).content())
                .isEqualTo(WorkshopSchema.read(xml).content());
    }

    @Test
    void aValueOfATypeThatTheBuiltInSchemaLacksPutsItsInstanceByPosition() {
        String text = "ISO-10303-21;HEADER;ENDSEC;DATA;#1=MEASURE_WITH_UNIT(UNHEARD(1.),#2);ENDSEC;END-ISO-10303-21;";
        assertThat(ParsedDocument.part21(Catalog.builtIn("ap242"), text).toXml())
                .contains("<s:instance id=\"i1\">");
    }

    @Test
    void aValueOfTheWrongTypeInADerivedSlotSurvives() {
        assertSurvivesRoundTrip(WorkshopSchema.with("#3=STOCK_BOLT('s','seven');"));
    }

    @Test
    void errorsInAComplexInstanceSurvive() {
        assertSurvivesRoundTrip(WorkshopSchema.with("#3=(BOLT($)PAINTED(*)PART(1)STOCK_BOLT());"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "FILE_SCHEMA(('WORKSHOP'));FILE_NAME($,$,$,$,$,$,$);FILE_DESCRIPTION((),$);",
                "FILE_NAME('n','Monday',(),('','a\\X\\0Ab'),' ','\\X\\01','');FILE_DESCRIPTION(('a\\X\\0Ab',''),'1');",
                "FILE_NAME('n','2023-02-29T10:00:00',(''),(''),'','','');",
                "FILE_NAME('n',' 2023-02-28T10:00:00',(''),(''),'','','');",
                "FILE_NAME('n','2023-02-28T10:00:00+15:00',(''),(''),'','','');",
                "FILE_NAME('short');FILE_NAME('n','t',('a'),('o'),'','','');FILE_DESCRIPTION('bare',2);",
                WorkshopSchema.HEADER + WorkshopSchema.HEADER + "SECTION_LANGUAGE($,'de');!OURS(#77,(X(1)),.A.);"
            })
    void anyHeaderSurvivesAndPassesTheXsd(String header) {
        assertThat(WorkshopSchema.xsdError(
                        assertSurvivesRoundTrip(WorkshopSchema.document(header, "DATA;ENDSEC;", ""))))
                .isEmpty();
    }

    @Test
    void sectionsAnchorsReferencesAndSignaturesSurvive() {
        ParsedDocument document = WorkshopSchema.document(WorkshopSchema.HEADER, """
                ANCHOR;<a&b>=#1{Kind:'k'}{at:(1,<x.stp#y>)};<c>=$;ENDSEC;
                REFERENCE;#50=<other.stp#"b">;@7=<#c>;ENDSEC;
                DATA('empty',('WORKSHOP'));ENDSEC;
                DATA('one',('WORKSHOP'));#1=JOINT(#50,());ENDSEC;
                DATA;#2=TOOL('t');ENDSEC;
                DATA('last',('WORKSHOP'));ENDSEC;
                """, "SIGNATURE;QUJD+/==\nENDSEC;");
        assertThat(document.header.sections()).hasSize(4);
        assertThat(document.header.signatures()).hasSize(1);
        assertThat(WorkshopSchema.xsdError(assertSurvivesRoundTrip(document))).isEmpty();
    }

    @Test
    void aListLongerThanTheParsersBufferSurvives() {
        String numbers = IntStream.range(0, 50_000).mapToObj(i -> i + ".25").collect(Collectors.joining(","));
        assertSurvivesRoundTrip(WorkshopSchema.with("#3=POINT((" + numbers + "));"));
    }

    @Test
    void anIntegerInARealAttributeComesBackAsAReal() {
        String xml = WorkshopSchema.with("#3=POINT((1,2.0));").toXml();
        assertThat(WorkshopSchema.xsdError(xml)).isEmpty();
        assertThat(WorkshopSchema.read(xml).values(3))
                .containsExactly(new Value.Aggregate(List.of(new Value.Real("1."), new Value.Real("2.0"))));
    }

    @Test
    void instancesHaveTheFormOfTheDefaultBinding() {
        String xml = WorkshopSchema.with("#3=JOINT(#1,(#4));#4=(BOLT(1.)PAINTED($)PART('c'));#5=NOTE(SPAN(1.5));"
                        + "#6=GRID(((1.,2.)));#7=KEY_BOLT('a',1.,'b');#8=BITS(\"31\",());#9=XML_FILE('');")
                .toXml();
        assertThat(xml.lines())
                .contains(
                        "<time_stamp>2024-02-29T10:00:00</time_stamp>",
                        "<author><name>A</name><address><address_line>B</address_line></address></author>",
                        "<t:Bolt id=\"i1\"><Name>b</Name><Size>2.5</Size></t:Bolt>",
                        "<t:Joint id=\"i3\"><Lead><t:Bolt ref=\"i1\" xsi:nil=\"true\"/></Lead>"
                                + "<Others><exp:complexEntity ref=\"i4\" xsi:nil=\"true\"/></Others></t:Joint>",
                        "<exp:complexEntity entities=\"bolt painted\" id=\"i4\"><t:Bolt><Size>1.</Size></t:Bolt>"
                                + "<t:Painted></t:Painted><t:Part><Name>c</Name></t:Part></exp:complexEntity>",
                        "<t:Note id=\"i5\"><About><t:Span-wrapper>1.5</t:Span-wrapper></About></t:Note>",
                        "<t:Grid id=\"i6\"><Rows><t:Seq-double-wrapper>1. 2.</t:Seq-double-wrapper></Rows></t:Grid>",
                        "<t:Key_bolt id=\"i7\"><Part.Name>a</Part.Name><Size>1.</Size><Tool.Name>b</Tool.Name>"
                                + "</t:Key_bolt>",
                        "<t:Bits id=\"i8\"><One extraBits=\"7\">01</One><Many></Many></t:Bits>",
                        "<t:X-m-l_file id=\"i9\"><X-m-lns></X-m-lns></t:X-m-l_file>");
        assertThat(xml).contains("xsi:schemaLocation=\"urn:iso10303-28:schema/workshop workshop.xsd\"");
    }

    private static String assertSurvivesRoundTrip(ParsedDocument document) {
        String xml = document.toXml();
        ParsedDocument back = WorkshopSchema.read(xml);
        assertThat(back.content()).isEqualTo(document.content());
        assertThat(back.recorded).isEqualTo(WorkshopSchema.DICTIONARY.id());
        assertThat(back.findings.findings()).isEmpty();
        return xml;
    }
}
