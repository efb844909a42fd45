package io.stepstream.internal.schema.dictionary;

import io.stepstream.internal.express.Declaration;
import io.stepstream.internal.express.DomainRule;
import io.stepstream.internal.express.UniqueRule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entity, which is EXPRESS's counterpart of a class, with its supertypes, subtypes and attributes resolved. */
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

    /** Returns the entity's index in {@link Dictionary#entities()}. */
    public int index() {
        return index;
    }

    /** Returns whether its declaration or a SUBTYPE_CONSTRAINT says ABSTRACT. */
    public boolean isAbstract() {
        return isAbstract;
    }

    /** Returns the direct supertypes, in the order of SUBTYPE OF. */
    public List<Entity> supertypes() {
        return supertypes;
    }

    /** Returns the direct subtypes, sorted by name. */
    public List<Entity> subtypes() {
        return Collections.unmodifiableList(subtypes);
    }

    /**
     * Returns all direct and indirect supertypes and then this entity, in the order in which Part 21 writes their
     * attributes.
     */
    public List<Entity> lineage() {
        return lineage;
    }

    /** Returns whether this entity is {@code other} or a subtype of it. */
    public boolean isA(Entity other) {
        return lineageIndexes.get(other.index);
    }

    /** Returns the attributes that the entity itself declares or redeclares: explicit, derived and inverse. */
    public List<Attribute> attributes() {
        return attributes;
    }

    /**
     * Returns the attributes that the entity adds to a Part 21 record: its own explicit ones, without redeclarations.
     */
    public List<Attribute> explicitAttributes() {
        return explicitAttributes;
    }

    /** Finds an own or inherited attribute of any kind. If it has several declarations, the nearest one is returned. */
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

    /** Returns the entity's own WHERE rules, without the inherited ones. */
    public List<DomainRule> whereRules() {
        return syntax.where();
    }

    /** Returns the entity's own UNIQUE rules, without the inherited ones. */
    public List<UniqueRule> unique() {
        return syntax.unique();
    }

    public Declaration.Entity syntax() {
        return syntax;
    }

    /** Returns the schema that declares this entity. */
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

    /** Computes {@link #lineage}, in the order of ISO 10303-21, 12.2.5.2. It must be called on the supertypes first. */
    void computeLineage() {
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

    void markAbstract() {
        isAbstract = true;
    }
}
