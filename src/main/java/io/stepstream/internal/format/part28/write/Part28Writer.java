package io.stepstream.internal.format.part28.write;

import io.stepstream.internal.format.DocumentWriter;
import io.stepstream.internal.format.part28.binding.XmlNames;
import io.stepstream.internal.format.part28.xsd.XsdFiles;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.DictionaryId;
import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.Instance;
import io.stepstream.internal.store.instance.InstanceType;
import io.stepstream.internal.store.instance.TypeIndex;
import io.stepstream.internal.store.instance.ValueCursor;
import io.stepstream.internal.store.instance.ValueKind;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Writes Part 28 edition 2 in the default binding (the standard mapping from EXPRESS to XML). Each instance is on a
 * line of its own, and refers to others by id instead of nesting them.
 */
public final class Part28Writer implements DocumentWriter {
    private final XmlOutput out;
    private final Dictionary dictionary;
    private final InstanceTags tags = new InstanceTags();
    private final UntypedValueWriter untyped;
    private final XmlValueWriter values;
    private final Predicate<Instance> tolerated;
    private final ValueCursor cursor = new ValueCursor();
    private List<Header.Section> sections = List.of();
    private int sectionsBegun;

    /**
     * Creates a writer.
     *
     * @param types looks up the type of a reference's target, after which the reference's element is named
     * @param tolerated selects the instances whose values are written by position, although their attributes' names are
     *     known
     */
    public Part28Writer(OutputStream out, Dictionary dictionary, TypeIndex types, Predicate<Instance> tolerated) {
        this.tolerated = tolerated;
        this.out = new XmlOutput(out);
        this.dictionary = dictionary;
        this.untyped = new UntypedValueWriter(this.out);
        this.values = new XmlValueWriter(this.out, untyped, types, tags);
    }

    @Override
    public void begin(Header header) throws IOException {
        sections = header.sections();
        String target = XmlNames.targetNamespace(dictionary);
        out.writeMarkup("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<t:uos");
        out.writeAttribute("xmlns:t", target);
        out.writeAttribute("xmlns:exp", XmlNames.BASE);
        out.writeAttribute("xmlns:s", XmlNames.STEPSTREAM);
        out.writeAttribute("xmlns:xsi", XmlNames.XSI);
        out.writeAttribute("xsi:schemaLocation", target + " " + XsdFiles.fileName(dictionary));
        DictionaryId id = dictionary.id();
        out.writeAttribute("s:dictionary", id.name());
        writeOptionalAttribute("s:edition", id.edition());
        writeOptionalAttribute("s:version", id.version());
        writeOptionalAttribute("s:fingerprint", id.fingerprint());
        out.writeMarkup(">\n");
        new XmlHeaderWriter(out, untyped).write(header);
    }

    @Override
    public void resume(Header header) {
        // The other writer has already begun the only section.
        sections = List.of();
    }

    @Override
    public void drain() throws IOException {
        out.drain();
    }

    @Override
    public void write(Instance instance) throws IOException {
        beginSections(instance.section() + 1);
        InstanceTags.TypeMarkup markup = tags.of(instance.type());
        if (markup == null || (!instance.type().complex() && tolerated.test(instance))) {
            writeByPosition(instance);
        } else {
            writeByName(instance, markup);
        }
    }

    @Override
    public void end() throws IOException {
        beginSections(sections.size());
        out.writeMarkup("</t:uos>\n");
        out.flush();
    }

    private void writeOptionalAttribute(String name, @Nullable Object value) throws IOException {
        if (value != null) {
            out.writeAttribute(name, value.toString());
        }
    }

    private void beginSections(int count) throws IOException {
        while (sectionsBegun < Math.min(count, sections.size())) {
            out.writeMarkup("<s:section>");
            untyped.writeValues(sections.get(sectionsBegun++).parameters());
            out.writeMarkup("</s:section>\n");
        }
    }

    private void writeByName(Instance instance, InstanceTags.TypeMarkup markup) throws IOException {
        cursor.open(instance);
        out.writeMarkup(markup.open);
        out.writeDecimal(instance.id());
        out.writeMarkup("\">");
        writeAccessors(markup.accessors);
        for (InstanceTags.Part part : markup.parts) {
            out.writeMarkup(part.tag().open);
            out.writeMarkup('>');
            writeAccessors(part.accessors());
            out.writeMarkup(part.tag().close);
        }
        out.writeMarkup(markup.close);
    }

    private void writeAccessors(List<InstanceTags.Accessor> accessors) throws IOException {
        for (InstanceTags.Accessor accessor : accessors) {
            ValueKind kind = cursor.kind();
            if (kind == (accessor.derived() ? ValueKind.DERIVED : ValueKind.UNSET)) {
                cursor.skip();
            } else if (kind == ValueKind.UNSET) {
                out.writeMarkup(accessor.tag().open);
                out.writeMarkup(" xsi:nil=\"true\"/>");
                cursor.skip();
            } else if (accessor.derived()) {
                values.writeUntypedElement(accessor.tag(), cursor);
            } else {
                values.writeElement(accessor.tag(), accessor.type(), cursor);
            }
        }
    }

    private void writeByPosition(Instance instance) throws IOException {
        cursor.open(instance);
        out.writeMarkup("<s:instance id=\"i");
        out.writeDecimal(instance.id());
        out.writeMarkup(instance.type().complex() ? "\" complex=\"true\">" : "\">");
        for (InstanceType.Part part : instance.type().parts()) {
            untyped.writeRecord(part.name(), cursor, part.size());
        }
        out.writeMarkup("</s:instance>\n");
    }
}
