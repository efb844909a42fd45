package io.stepstream.pmi;

import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElementWrapper;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlType;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The product and manufacturing information of one document. Immutable, and usable after the document is closed. */
@XmlRootElement(name = "pmi")
@XmlAccessorType(XmlAccessType.FIELD)
@XmlType(propOrder = {"name", "schema", "graphicalOnly", "warnings", "unmapped"})
public final class Pmi {
    String name = "";

    @Nullable
    String schema;

    @XmlElement(name = "graphical_only")
    boolean graphicalOnly;

    @XmlElementWrapper(name = "warnings")
    @XmlElement(name = "warning")
    List<String> warnings = List.of();

    @XmlElementWrapper(name = "unmapped")
    @XmlElement(name = "instance")
    List<Unmapped> unmapped = List.of();

    Pmi() {}

    /** Returns the input's name. */
    public String name() {
        return name;
    }

    /** Returns the schema that the document declares, as FILE_SCHEMA spells it. */
    public @Nullable String schema() {
        return schema;
    }

    /** Returns whether the document has annotations only as drawn lines and text, from which no value can be read. */
    public boolean graphicalOnly() {
        return graphicalOnly;
    }

    /** Returns what a person should know of the document as a whole. Each entry has warnings of its own. */
    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    /** Returns each instance that is PMI and was not understood. */
    public List<Unmapped> unmapped() {
        return Collections.unmodifiableList(unmapped);
    }

    /** Returns whether the document has no PMI at all: no entry, nothing unmapped and no drawn annotation. */
    public boolean isEmpty() {
        return !graphicalOnly && !hasEntries();
    }

    boolean hasEntries() {
        return !(unmapped.isEmpty());
    }
}
