package io.stepstream.internal.schema.dictionary;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LayoutTest {
    private static final Dictionary PARTS = Schemas.compile("""
            ENTITY tool; END_ENTITY;
            ENTITY drill SUBTYPE OF (tool); END_ENTITY;
            ENTITY driven SUBTYPE OF (tool); END_ENTITY;
            ENTITY auger SUBTYPE OF (drill); END_ENTITY;
            ENTITY part; id : STRING; made_by : OPTIONAL tool; END_ENTITY;
            ENTITY part_a SUBTYPE OF (part); note : STRING; SELF\\part.made_by : drill; END_ENTITY;
            ENTITY partial SUBTYPE OF (part); note : STRING; SELF\\part.made_by : OPTIONAL driven; END_ENTITY;
            ENTITY both SUBTYPE OF (part_a, partial); size : REAL; END_ENTITY;
            ENTITY bored SUBTYPE OF (part); SELF\\part.made_by RENAMED borer : auger; END_ENTITY;
            ENTITY numbered SUBTYPE OF (part); n : INTEGER;
            DERIVE SELF\\part.id : STRING := 'n'; twice : INTEGER := 2 * n;
            END_ENTITY;""");

    @Test
    void sharedSupertypeComesOnceAndSharedNamesAreQualified() {
        Layout both = Schemas.simple(PARTS, "both");

        assertThat(both.slots())
                .extracting(Slot::name)
                .containsExactly("id", "made_by", "part_a.note", "partial.note", "size");
        assertThat(both.slots()).extracting(Slot::index).containsExactly(0, 1, 2, 3, 4);
        assertThat(both.slot("note")).isNull();
        assertThat(both.slot("part.id"))
                .isSameAs(both.slot("id"))
                .isSameAs(both.slot("partial.id"))
                .isNotNull();
        assertThat(both.slot("tool.id")).isNull();
        assertThat(both.complex()).isFalse();
    }

    @Test
    void complexRecordsSortInUpperCase() {
        Layout layout = Schemas.complex(PARTS, "partial+part_a");

        assertThat(layout.name()).isEqualTo("part_a+partial");
        assertThat(layout.entities()).extracting(Entity::name).containsExactly("part", "partial", "part_a");
        assertThat(layout.slots())
                .extracting(Slot::name)
                .containsExactly("id", "made_by", "partial.note", "part_a.note");
        assertThat(layout.isA(PARTS.entity("part"))).isTrue();
        assertThat(layout.isA(PARTS.entity("both"))).isFalse();
    }

    @Test
    void oneCombinationHasOneLayout() {
        Layout layout = Schemas.complex(PARTS, "bored");

        assertThat(Schemas.complex(PARTS, "part+bored")).isSameAs(layout).isNotSameAs(Schemas.simple(PARTS, "bored"));
        assertThat(layout.complex()).isTrue();
        assertThat(Schemas.simple(PARTS, "bored")).isSameAs(Schemas.simple(PARTS, "bored"));
    }

    @Test
    void redeclarationsOfSiblingsAllHold() {
        Slot slot = Schemas.simple(PARTS, "both").slot("made_by");

        assertThat(slot.types()).extracting(Type::describe).containsExactly("drill", "driven");
        assertThat(slot.optional()).isFalse();
        assertThat(slot.attribute().owner().name()).isEqualTo("part");
        assertThat(Schemas.simple(PARTS, "partial").slot("made_by").optional()).isTrue();
    }

    @Test
    void renamedAttributeKeepsItsPlaceAndIsFoundByBothNames() {
        Layout layout = Schemas.complex(PARTS, "bored+part_a");

        assertThat(layout.slots()).extracting(Slot::name).containsExactly("id", "borer", "note");
        assertThat(layout.slot("made_by")).isSameAs(layout.slots().get(1));
        assertThat(layout.slot("borer").types()).containsExactly(PARTS.entity("auger"));
    }

    @Test
    void attributeIsDerivedOnlyWhereTheDerivingEntityIsPresent() {
        Layout layout = Schemas.complex(PARTS, "numbered+bored");

        assertThat(layout.slots())
                .filteredOn(Slot::derived)
                .extracting(Slot::name)
                .containsExactly("id");
        assertThat(layout.declarationsOf(layout.slot("id").attribute()))
                .extracting(Attribute::qualifiedName)
                .containsExactly("numbered.id");
        assertThat(Schemas.simple(PARTS, "bored").slot("id").derived()).isFalse();
        assertThat(PARTS.entity("numbered").explicitAttributes())
                .extracting(Attribute::name)
                .containsExactly("n");
    }
}
