package io.stepstream.internal.format.part28;

import io.stepstream.internal.format.part28.xsd.XsdFiles;
import io.stepstream.internal.schema.dictionary.Dictionary;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.xml.sax.SAXException;

/** A small schema with every kind of type, and documents in it. */
final class WorkshopSchema {
    static final Dictionary DICTIONARY = Dictionary.compile("workshop.exp", """
            SCHEMA workshop;
            TYPE label = STRING; END_TYPE;
            TYPE span = REAL; END_TYPE;
            TYPE tally = NUMBER; END_TYPE;
            TYPE mask = BINARY; END_TYPE;
            TYPE pair = LIST [2:2] OF INTEGER; END_TYPE;
            TYPE finish = ENUMERATION OF (matt, gloss); END_TYPE;
            TYPE amount = SELECT (span, tally); END_TYPE;
            TYPE fact = SELECT (amount, label, mask, pair, finish, part); END_TYPE;
            ENTITY part ABSTRACT SUPERTYPE; name : label; END_ENTITY;
            ENTITY bolt SUBTYPE OF (part); size : span; END_ENTITY;
            ENTITY painted SUBTYPE OF (part); coat : OPTIONAL finish; END_ENTITY;
            ENTITY painted_bolt SUBTYPE OF (bolt, painted); END_ENTITY;
            ENTITY stock_bolt SUBTYPE OF (bolt); DERIVE SELF\\bolt.size : span := 6.0; END_ENTITY;
            ENTITY tool; name : STRING(4); END_ENTITY;
            ENTITY key_bolt SUBTYPE OF (bolt, tool); END_ENTITY;
            ENTITY joint; lead : part; others : SET [0:2] OF part; END_ENTITY;
            ENTITY note; about : fact; END_ENTITY;
            ENTITY span_note SUBTYPE OF (note); SELF\\note.about : span; END_ENTITY;
            ENTITY facts; items : LIST OF fact; END_ENTITY;
            ENTITY counts; whole : INTEGER; any_number : NUMBER; END_ENTITY;
            ENTITY whole_counts SUBTYPE OF (counts); SELF\\counts.any_number : INTEGER; END_ENTITY;
            ENTITY truths; sure : BOOLEAN; unsure : LIST OF LOGICAL; END_ENTITY;
            ENTITY bits; one : BINARY; many : LIST OF BINARY; END_ENTITY;
            ENTITY words; texts : LIST OF STRING; labels : LIST OF label; END_ENTITY;
            ENTITY point; place : LIST [1:3] OF span; END_ENTITY;
            ENTITY grid; rows : LIST OF LIST [0:3] OF REAL; END_ENTITY;
            ENTITY rack; shelves : LIST [1:?] OF LIST OF LIST OF part; pairs : LIST OF pair; END_ENTITY;
            ENTITY sparse; wholes : ARRAY [1:3] OF OPTIONAL INTEGER; numbers : ARRAY [0:1] OF OPTIONAL NUMBER; END_ENTITY;
            ENTITY xml_file; xmlns : label; END_ENTITY;
            END_SCHEMA;
            """);

    static final String HEADER = """
            FILE_DESCRIPTION(('first','second'),'2;1');
            FILE_NAME('w.stp','2024-02-29T10:00:00',('A','B'),('C'),'p','o','');
            FILE_SCHEMA(('WORKSHOP'));
            """;

    private static final Schema XSD = xsd();

    private WorkshopSchema() {}

    /** Returns a document with a bolt #1, a tool #2 and these instances. */
    static ParsedDocument with(String instances) {
        return document(HEADER, "DATA;#1=BOLT('b',2.5);#2=TOOL('t');" + instances + "ENDSEC;", "");
    }

    static ParsedDocument document(String header, String sections, String end) {
        String text = "ISO-10303-21;HEADER;" + header + "ENDSEC;" + sections + "END-ISO-10303-21;" + end;
        return ParsedDocument.part21(DICTIONARY, text);
    }

    static ParsedDocument read(String xml) {
        return ParsedDocument.xml(DICTIONARY, xml);
    }

    /** Returns the first error that the JDK's XSD validator finds in a document, if there is one. */
    static Optional<String> xsdError(String xml) {
        try {
            XSD.newValidator().validate(new StreamSource(new StringReader(xml)));
            return Optional.empty();
        } catch (SAXException e) {
            return Optional.of(e.getMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Schema xsd() {
        try {
            Path folder = Files.createDirectories(Path.of("target", "workshop-xsd"));
            XsdFiles.write(DICTIONARY, folder);
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/validation/schema-full-checking", true);
            return factory.newSchema(
                    folder.resolve(XsdFiles.fileName(DICTIONARY)).toFile());
        } catch (IOException | SAXException e) {
            throw new IllegalStateException(e);
        }
    }
}
