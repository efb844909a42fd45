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

/** Writes the edition 2 default binding: flat, by reference, one instance a line. */
public final class Part28Writer implements DocumentWriter {
    private final XmlOutput out;
    private final Dictionary dictionary;
    private final InstanceTags tags = new InstanceTags();
    private final UntypedValueWriter kept;
    private final XmlValueWriter values;
    private final Predicate<Instance> tolerated;
    private final ValueCursor cursor = new ValueCursor();
    private List<Header.Section> sections = List.of();
    private int sectionsBegun;

    /**
     * Makes a writer.
     *
     * @param types tells the targets of references, which their elements name
     * @param tolerated picks the instances that go by position although they have a layout
     */
    public Part28Writer(OutputStream out, Dictionary dictionary, TypeIndex types, Predicate<Instance> tolerated) {
        this.tolerated = tolerated;
        this.out = new XmlOutput(out);
        this.dictionary = dictionary;
        this.kept = new UntypedValueWriter(this.out);
        this.values = new XmlValueWriter(this.out, kept, types, tags);
    }

    @Override
    public void begin(Header header) throws IOException {
        sections = header.sections();
        String target = XmlNames.target(dictionary);
        out.markup("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<t:uos");
        out.attribute("xmlns:t", target);
        out.attribute("xmlns:exp", XmlNames.BASE);
        out.attribute("xmlns:s", XmlNames.OWN);
        out.attribute("xmlns:xsi", XmlNames.XSI);
        out.attribute("xsi:schemaLocation", target + " " + XsdFiles.fileName(dictionary));
        DictionaryId id = dictionary.id();
        out.attribute("s:dictionary", id.name());
        optionalAttribute("s:edition", id.edition());
        optionalAttribute("s:version", id.version());
        optionalAttribute("s:fingerprint", id.fingerprint());
        out.markup(">\n");
        new XmlHeaderWriter(out, kept).write(header);
    }

    @Override
    public void resume(Header header) {
        // The one section has begun, so none is left to begin.
        sections = List.of();
    }

    @Override
    public void drain() throws IOException {
        out.drain();
    }

    @Override
    public void write(Instance instance) throws IOException {
        beginSections(instance.section() + 1);
        InstanceTags.TypeMarkup named = tags.of(instance.type());
        if (named == null || (!instance.type().complex() && tolerated.test(instance))) {
            byPosition(instance);
        } else {
            byName(instance, named);
        }
    }

    @Override
    public void end() throws IOException {
        beginSections(sections.size());
        out.markup("</t:uos>\n");
        out.flush();
    }

    private void optionalAttribute(String name, @Nullable Object value) throws IOException {
        if (value != null) {
            out.attribute(name, value.toString());
        }
    }

    private void beginSections(int count) throws IOException {
        while (sectionsBegun < Math.min(count, sections.size())) {
            out.markup("<s:section>");
            kept.values(sections.get(sectionsBegun++).parameters());
            out.markup("</s:section>\n");
        }
    }

    private void byName(Instance instance, InstanceTags.TypeMarkup named) throws IOException {
        cursor.open(instance);
        out.markup(named.open);
        out.decimal(instance.id());
        out.markup("\">");
        accessors(named.accessors);
        for (InstanceTags.Part part : named.parts) {
            out.markup(part.tag().open);
            out.markup('>');
            accessors(part.accessors());
            out.markup(part.tag().close);
        }
        out.markup(named.close);
    }

    private void accessors(List<InstanceTags.Accessor> accessors) throws IOException {
        for (InstanceTags.Accessor accessor : accessors) {
            ValueKind kind = cursor.kind();
            if (kind == (accessor.derived() ? ValueKind.DERIVED : ValueKind.UNSET)) {
                cursor.skip();
            } else if (kind == ValueKind.UNSET) {
                out.markup(accessor.tag().open);
                out.markup(" xsi:nil=\"true\"/>");
                cursor.skip();
            } else if (accessor.derived()) {
                values.keptElement(accessor.tag(), cursor);
            } else {
                values.element(accessor.tag(), accessor.type(), cursor);
            }
        }
    }

    private void byPosition(Instance instance) throws IOException {
        cursor.open(instance);
        out.markup("<s:instance id=\"i");
        out.decimal(instance.id());
        out.markup(instance.type().complex() ? "\" complex=\"true\">" : "\">");
        for (InstanceType.Part part : instance.type().parts()) {
            kept.record(part.name(), cursor, part.size());
        }
        out.markup("</s:instance>\n");
    }
}
