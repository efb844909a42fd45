package io.stepstream.internal.format.part28;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.stepstream.diagnostic.Finding;
import io.stepstream.internal.base.finding.FindingCollector;
import io.stepstream.internal.base.finding.UnreadableInputException;
import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.base.limit.Limits;
import io.stepstream.internal.format.ReaderContext;
import io.stepstream.internal.format.part28.binding.HeaderField;
import io.stepstream.internal.format.part28.read.Part28Reader;
import io.stepstream.internal.store.instance.InstanceTypes;
import io.stepstream.internal.store.instance.StandardHeaderEntity;
import io.stepstream.model.Value;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Part28ReaderTest {
    private static final ParsedDocument SAMPLE =
            WorkshopSchema.with("#3=JOINT(#1,(#4));#4=(BOLT(1.)PAINTED($)PART(' '));"
                    + "#5=GRID(((1.,2.),()));#6=VENDOR(('a'),$);#7=NOTE(LABEL('é'));#8=BOLT(1,2.);");

    @Test
    void acceptsOtherPrefixesAndIndentation() {
        String xml = SAMPLE.toXml()
                .replaceAll("(</?|xmlns:| )(t|s|exp|xsi)([:=])", "$1$2x$3")
                .replaceAll("><(?!/)", ">\n  <!-- c --> <")
                .replaceAll("(/>|</[^>]+>)</", "$1\n </");
        assertThat(WorkshopSchema.read(xml).content()).isEqualTo(SAMPLE.content());
    }

    @Test
    void acceptsUtf16() {
        byte[] bytes = SAMPLE.toXml().replace("UTF-8", "UTF-16").getBytes(UTF_16);
        assertThat(ParsedDocument.xml(WorkshopSchema.DICTIONARY, bytes, Limits.DEFAULT)
                        .content())
                .isEqualTo(SAMPLE.content());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <t:Bolt id='i3'><Size> +02.50e1 </Size><name>a<!-- c --><![CDATA[<]]></name></t:Bolt> | BOLT('a<',2.50E1)
            <t:Painted id='i3'><Coat xsi:nil='1'/></t:Painted> | PAINTED($,$)
            <t:Painted id='i3'><Coat>MATT</Coat><Name/></t:Painted> | PAINTED('',.MATT.)
            <t:Part id='i3'><Name>p</Name></t:Part> | PART('p')
            <t:Truths id='i3'><Sure>1</Sure><Unsure exp:cType='list'> 0  unknown </Unsure></t:Truths> | TRUTHS(.T.,(.F.,.U.))
            <t:Point id='i3'><Place><t:Span-wrapper>1</t:Span-wrapper></Place></t:Point> | POINT((1.))
            <t:Point id='i3'><Place>1<!-- c -->2&#46;5 3</Place></t:Point> | POINT((12.5,3.))
            <t:Point id='i3'><Place><t:Tally-wrapper>1</t:Tally-wrapper></Place></t:Point> | POINT((TALLY(1)))
            <t:Joint id='i3'><Others/><Lead><t:Part ref='i1'/></Lead></t:Joint> | JOINT(#1,())
            <exp:complexEntity id='i3'><t:Stock_bolt/><t:Painted/></exp:complexEntity> | (BOLT(*)PAINTED($)PART($)STOCK_BOLT())
            """)
    void acceptsOtherSpellings(String element, String record) {
        assertThat(WorkshopSchema.read(xmlWith(element)).content())
                .isEqualTo(WorkshopSchema.with("#3=" + record + ";").content());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <t:Bolts id='i3'/> | xml.entity | did you mean Bolt?
            <Bolt id='i3'/> | xml.element | in the namespace
            <t:Bolt id=' '/> | xml.value | an id
            <t:Bolt id='i3' colour='red'/> | xml.attribute | 'colour'
            <t:Bolt id='i3' href='other.xml'/> | xml.attribute | never followed
            <t:Bolt id='i3'>loose</t:Bolt> | xml.text | 'loose'
            <t:Bolt id='i3'><Sise>1</Sise></t:Bolt> | xml.accessor | #3: bolt has no attribute 'Sise'; did you mean Size?
            <t:Bolt id='i3'><Size>1</Size><Size>2</Size></t:Bolt> | xml.accessor | second time
            <t:Bolt id='i3'><Size unit='in'>1</Size></t:Bolt> | xml.attribute | 'unit'
            <t:Bolt id='i3'><Size xsi:nil='true'>1</Size></t:Bolt> | xml.text | '1'
            <t:Bolt id='i3'><Name>a<b/></Name></t:Bolt> | xml.element | <b>
            <t:Bolt id='i3'><Name>&secret;</Name></t:Bolt> | xml.malformed | secret
            <t:Bolt id='i3'><Name>a&#0;</Name></t:Bolt> | xml.malformed | not well-formed
            <t:Bolt id='i3'></t:Tool> | xml.malformed | </t:Tool>
            <t:Note id='i3'><About/></t:Note> | xml.element | ends without a value
            <t:Note id='i3'><About><t:Bolt ref='i1'><Size>1</Size></t:Bolt></About></t:Note> | xml.element | <Size>
            <t:Note id='i3'><About><t:Bolt ref='i1'/><t:Bolt ref='i1'/></About></t:Note> | xml.element | the end
            <t:Note id='i3'><About><t:Spam-wrapper/></About></t:Note> | xml.type | did you mean Span?
            <t:Grid id='i3'><Rows>1 2</Rows></t:Grid> | xml.aggregate | where a row ends
            <t:Point id='i3'><Place><t:Span-wrapper pos='x'>1</t:Span-wrapper></Place></t:Point> | xml.value | whole numbers
            <t:Bits id='i3'><One>F</One></t:Bits> | xml.value | pairs of hexadecimal digits
            <t:Bits id='i3'><One extraBits='4'>F0</One></t:Bits> | xml.value | extraBits
            <exp:complexEntity id='i3'><t:Bolt/><t:Bolt/></exp:complexEntity> | xml.element | twice
            <exp:complexEntity id='i3'><t:Bolt><Name/></t:Bolt></exp:complexEntity> | xml.accessor | of its own
            <s:instance id='i3'><s:record type='a'/><s:record type='b'/></s:instance> | xml.element | complex
            <s:instance id='i3'><s:record type='a b'/></s:instance> | xml.value | name of an entity
            <s:section><s:raw>1);#9=X(</s:raw></s:section> | xml.value | one Part 21 token
            <s:section><s:enum>a.b</s:enum></s:section> | xml.value | enumeration item
            <s:section><s:binary>4F</s:binary></s:section> | xml.value | from 0 to 3
            <s:section><s:real>x</s:real></s:section> | xml.value | a number
            <exp:header/> | xml.element | before the instances
            """)
    void refusesWhatItDoesNotUnderstandOnItsLine(String element, String code, String words) {
        String xml = xmlWith(element);
        Finding finding = refusal(xml.getBytes(UTF_8), Limits.DEFAULT);
        assertThat(finding.code()).isEqualTo(code);
        assertThat(finding.message()).contains(words).doesNotContain("\n");
        assertThat(finding.line()).isEqualTo(xml.lines().count() - 1);
        assertThat(finding.column()).isPositive();
    }

    @Test
    void keepsTextThatIsNotOfItsTypeWithAFinding() {
        ParsedDocument read = WorkshopSchema.read(xmlWith("<t:Point id='i3'><Place>1,5 INF</Place></t:Point>"));
        assertThat(read.values(3))
                .containsExactly(new Value.Aggregate(List.of(new Value.Text("1,5"), new Value.Raw("INF"))));
        assertThat(read.findings.findings()).extracting(Finding::code).containsExactly("xml.value", "xml.value");
    }

    @Test
    void refusesEveryTruncationWithAPosition() {
        byte[] complete = SAMPLE.toXml().strip().getBytes(UTF_8);
        for (int length = 0; length < complete.length; length++) {
            Finding finding = refusal(Arrays.copyOf(complete, length), Limits.DEFAULT);
            assertThat(finding.code()).as("at %d", length).isIn("xml.truncated", "xml.malformed");
            assertThat(finding.line()).isPositive();
        }
    }

    @Test
    void refusesADoctypeWrongBytesAnotherRootAndASecondRoot() {
        String xml = SAMPLE.toXml();
        String doctype = xml.replace("<t:uos", "<!DOCTYPE uos SYSTEM 'absent.dtd' [<!ENTITY e 'x'>]><t:uos");
        assertThat(code(doctype, Limits.DEFAULT)).isEqualTo("xml.doctype");
        assertThat(refusal(xml.getBytes(ISO_8859_1), Limits.DEFAULT).code()).isEqualTo("xml.malformed");
        assertThat(code(xml.replace("UTF-8", "nonesuch"), Limits.DEFAULT)).isEqualTo("xml.malformed");
        assertThat(code("<html/>", Limits.DEFAULT)).isEqualTo("xml.root");
        assertThat(code(xml + "<more/>", Limits.DEFAULT)).isEqualTo("xml.malformed");
    }

    @Test
    void limitsApplyAndNameTheInstance() {
        String deep = xmlWith("<s:instance id='i3'><s:record type='a'>" + "<s:list>".repeat(5000));
        Finding finding = refusal(deep.getBytes(UTF_8), Limits.DEFAULT);
        assertThat(finding.code()).isEqualTo("limit.nesting");
        assertThat(finding.instance()).isEqualTo(3);
        assertThat(finding.line()).isPositive();

        String name = xmlWith("<t:Tool id='i3'><Name>" + "x".repeat(9000) + "</Name></t:Tool>");
        assertThat(code(name, Limits.DEFAULT.with(Limit.STRING, 100))).isEqualTo("limit.string");
        assertThat(code(name, Limits.DEFAULT.with(Limit.INSTANCE, 1000))).isEqualTo("limit.instance");
        assertThat(code(xmlWith("<s:section/>".repeat(500)), Limits.DEFAULT.with(Limit.HEADER, 400)))
                .isEqualTo("limit.header");
    }

    @Test
    void aDiskFailureIsAnIoExceptionAndNotARefusal() {
        InputStream failing = new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("disk");
            }

            @Override
            public int read(byte[] bytes, int start, int length) throws IOException {
                return read();
            }
        };
        ReaderContext context = new ReaderContext(
                new FindingCollector(false),
                Limits.DEFAULT,
                null,
                (header, id, at) -> new InstanceTypes(WorkshopSchema.DICTIONARY, Limits.DEFAULT));
        assertThatThrownBy(() -> new Part28Reader(() -> failing, context, Path.of("target")).next())
                .isInstanceOf(IOException.class)
                .hasMessage("disk");
    }

    @Test
    void anEditOfTheStandardHeaderTakesEffectWithAWarning() {
        ParsedDocument read = WorkshopSchema.read(SAMPLE.toXml()
                .replace("<name>w.stp</name>", "<name>new.stp</name>")
                .replace("<originating_system>o</originating_system>", ""));
        List<Value> fileName = read.header.first(StandardHeaderEntity.FILE_NAME).parameters();
        assertThat(fileName.get(0)).isEqualTo(new Value.Text("new.stp"));
        assertThat(fileName.get(5)).isEqualTo(new Value.Text(""));
        assertThat(read.findings.countsByCode()).containsEntry("xml.header_edited", 2L);
    }

    @Test
    void anEditLeavesAMalformedHeaderEntityUnchanged() {
        String xml = WorkshopSchema.document("FILE_NAME('short');", "DATA;ENDSEC;", "")
                .toXml();
        ParsedDocument read = WorkshopSchema.read(xml.replace("<exp:header>", "<exp:header><name>n</name>"));
        assertThat(HeaderField.NAME.linesOf(read.header)).containsExactly("n");
        assertThat(read.header.otherEntities().get(0).parameters()).containsExactly(new Value.Text("short"));
    }

    @Test
    void aDocumentWithoutOurNamespaceHasItsHeaderFromTheStandardOne() {
        ParsedDocument read = WorkshopSchema.read(
                SAMPLE.toXml().replaceAll("(?s)<s:header>.*</s:header>| s:(dictionary|fingerprint)=\"[^\"]*\"", ""));
        assertThat(read.content()).isEqualTo(SAMPLE.content());
        assertThat(read.recorded).isNull();
    }

    /** Returns a document with the element on its second-to-last line. */
    private static String xmlWith(String element) {
        return WorkshopSchema.with("").toXml().replace("</t:uos>", element + "\n</t:uos>");
    }

    private static String code(String xml, Limits limits) {
        return refusal(xml.getBytes(UTF_8), limits).code();
    }

    private static Finding refusal(byte[] xml, Limits limits) {
        return catchThrowableOfType(
                        UnreadableInputException.class,
                        () -> ParsedDocument.xml(WorkshopSchema.DICTIONARY, xml, limits))
                .finding();
    }
}
