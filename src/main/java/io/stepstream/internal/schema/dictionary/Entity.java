package io.stepstream.internal.schema.dictionary;

import io.stepstream.internal.express.Declaration;
import io.stepstream.internal.express.DomainRule;
import io.stepstream.internal.express.UniqueRule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entity, with its place among its supertypes and subtypes. */
public final class Entity implements Type {
    private final String name;
    private final int index;
    private final Declaration.Entity syntax;
    private final Scope scope;

    // Entities refer to each other, so EntityResolver fills these in once all exist.
    private final List<Entity> subtypes = new ArrayList<>(0);
    private final List<SubtypeConstraint> constraints = new ArrayList<>(0);
    private final BitSet lineageIndexes = new BitSet();
    private List<Entity> supertypes = List.of();
    private List<Entity> lineage = List.of();
    private List<Attribute> attributes = List.of();
    private List<Attribute> explicitAttributes = List.of();
    private boolean isAbstract;

    Entity(String name, int index, Declaration.Entity syntax, Scope scope) {
        this.name = name;
        this.index = index;
        this.syntax = syntax;
        this.scope = scope;
        this.isAbstract = syntax.isAbstract();
    }

    public String name() {
        return name;
    }

    /** Its place in {@link Dictionary#entities()}. */
    public int index() {
        return index;
    }

    /** Whether its declaration or a SUBTYPE_CONSTRAINT says ABSTRACT. */
    public boolean isAbstract() {
        return isAbstract;
    }

    /** The direct ones, in the order of SUBTYPE OF. */
    public List<Entity> supertypes() {
        return supertypes;
    }

    /** The direct ones, by name. */
    public List<Entity> subtypes() {
        return Collections.unmodifiableList(subtypes);
    }

    /** All its supertypes and, last, itself, in the order in which Part 21 writes their attributes. */
    public List<Entity> lineage() {
        return lineage;
    }

    /** Whether it is {@code other} or a subtype of it. */
    public boolean isA(Entity other) {
        return lineageIndexes.get(other.index);
    }

    /** All that it declares itself: explicit, derived and inverse, with redeclarations. */
    public List<Attribute> attributes() {
        return attributes;
    }

    /** Those that it adds to a record: its own explicit attributes, without redeclarations. */
    public List<Attribute> explicitAttributes() {
        return explicitAttributes;
    }

    /** Its own or an inherited attribute of any kind; of several declarations, the nearest. */
    public @Nullable Attribute attribute(String attributeName) {
        for (int i = lineage.size() - 1; i >= 0; i--) {
            for (Attribute attribute : lineage.get(i).attributes) {
                if (attribute.name().equals(attributeName)) {
                    return attribute;
                }
            }
        }
        return null;
    }

    /** Its own rules, without the inherited ones. */
    public List<DomainRule> where() {
        return syntax.where();
    }

    /** Its own rules, without the inherited ones. */
    public List<UniqueRule> unique() {
        return syntax.unique();
    }

    public Declaration.Entity syntax() {
        return syntax;
    }

    /** The schema that declares it. */
    public Scope scope() {
        return scope;
    }

    @Override
    public String describe() {
        return name;
    }

    @Override
    public String toString() {
        return name;
    }

    BitSet lineageIndexes() {
        return lineageIndexes;
    }

    List<SubtypeConstraint> constraints() {
        return constraints;
    }

    void setSupertypes(List<Entity> direct) {
        supertypes = List.copyOf(direct);
        for (Entity supertype : direct) {
            supertype.subtypes.add(this);
        }
    }

    /** To be called after it was called on the supertypes. The order is that of ISO 10303-21, 12.2.5.2. */
    void settleLineage() {
        List<Entity> all = new ArrayList<>();
        for (Entity supertype : supertypes) {
            for (Entity ancestor : supertype.lineage) {
                if (!isA(ancestor)) {
                    lineageIndexes.set(ancestor.index);
                    all.add(ancestor);
                }
            }
        }
        lineageIndexes.set(index);
        all.add(this);
        lineage = List.copyOf(all);
    }

    void setAttributes(List<Attribute> declared) {
        attributes = List.copyOf(declared);
        List<Attribute> added = new ArrayList<>();
        for (Attribute attribute : declared) {
            if (attribute.kind() == Attribute.Kind.EXPLICIT && !attribute.isRedeclaration()) {
                added.add(attribute);
            }
        }
        explicitAttributes = List.copyOf(added);
    }

    void makeAbstract() {
        isAbstract = true;
    }
}
