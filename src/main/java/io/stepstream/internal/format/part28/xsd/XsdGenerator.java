package io.stepstream.internal.format.part28.xsd;

import io.stepstream.internal.format.part28.binding.XmlBinding;
import io.stepstream.internal.format.part28.binding.XmlNames;
import io.stepstream.internal.schema.dictionary.DefinedType;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.Slot;
import java.util.List;
import java.util.Set;

/**
 * Generates the XSD of a dictionary: the root, an element for each entity, and a wrapper for each defined type. The XSD
 * has no key constraints, which would make validation slow. The structure check verifies references instead.
 */
final class XsdGenerator {
    private static final String START = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!-- Derived from an EXPRESS schema by `stepstream schema xsd`. Do not edit. -->
            <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="%1$s" xmlns:t="%1$s"
                xmlns:exp="%2$s" xmlns:s="%3$s">
            <xs:import namespace="%2$s" schemaLocation="%4$s"/>
            <xs:import namespace="%3$s" schemaLocation="%5$s"/>
            <xs:element name="uos" type="t:uos" substitutionGroup="exp:uos"/>
            <xs:complexType name="uos"><xs:complexContent><xs:extension base="exp:uos">
              <xs:sequence>
                <xs:element ref="s:header" minOccurs="0"/>
                <xs:group ref="%6$s" minOccurs="0" maxOccurs="unbounded"/>
              </xs:sequence>
              <xs:attributeGroup ref="s:dictionary"/>
            </xs:extension></xs:complexContent></xs:complexType>
            """;

    private final Dictionary dictionary;
    private final XsdChoices choices = new XsdChoices();
    private final XsdTypes types = new XsdTypes(choices);
    private final StringBuilder out = new StringBuilder();

    XsdGenerator(Dictionary dictionary) {
        this.dictionary = dictionary;
    }

    String generate() {
        Set<String> children = XsdChoices.instancesOf(dictionary.entities());
        children.addAll(List.of("s:instance", "s:section"));
        String body = choices.group("uos", children);
        out.append(START.formatted(
                XmlNames.targetNamespace(dictionary),
                XmlNames.BASE,
                XmlNames.STEPSTREAM,
                XsdFiles.BASE,
                XsdFiles.STEPSTREAM,
                body));
        for (Entity entity : dictionary.entities()) {
            if (!entity.isAbstract()) {
                appendEntity(entity);
            }
        }
        for (DefinedType type : dictionary.types()) {
            if (!XmlBinding.isChoice(type)) {
                out.append("<xs:element name=\"" + XmlBinding.wrapperName(type) + "\" type=\"" + types.nameOf(type)
                        + "\"/>\n");
            }
        }
        types.definitions().forEach(definition -> out.append(definition).append('\n'));
        choices.definitions().forEach(definition -> out.append(definition).append('\n'));
        return out.append("</xs:schema>\n").toString();
    }

    /**
     * Appends an entity's element. It repeats the inherited attributes, because XSD has no multiple inheritance. It is
     * nillable, because a reference is written as the same element with xsi:nil.
     */
    private void appendEntity(Entity entity) {
        out.append("<xs:element name=\"" + XmlBinding.nameStem(entity) + "\" substitutionGroup=\"exp:Entity\"");
        out.append(" nillable=\"true\"><xs:complexType><xs:complexContent><xs:extension base=\"exp:Entity\"><xs:all>");
        for (Slot slot : dictionary.layout(entity).slots()) {
            out.append("\n <xs:element name=\"" + XmlNames.toXml(slot.name()) + "\" type=\"");
            if (slot.derived()) {
                out.append(XsdTypes.KEPT + "\" minOccurs=\"0\"/>");
            } else {
                out.append(types.nameOf(slot.type()));
                out.append(slot.optional() ? "\" minOccurs=\"0\" nillable=\"true\"/>" : "\"/>");
            }
        }
        out.append("\n</xs:all></xs:extension></xs:complexContent></xs:complexType></xs:element>\n");
    }
}
