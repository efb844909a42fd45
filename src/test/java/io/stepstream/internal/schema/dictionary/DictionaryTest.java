package io.stepstream.internal.schema.dictionary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stepstream.diagnostic.SchemaException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DictionaryTest {
    private static final String EVERYTHING = """
            CONSTANT three : INTEGER := two + 1; two : INTEGER := 2; END_CONSTANT;
            TYPE size = REAL; WHERE wr1 : SELF > 0; END_TYPE;
            TYPE small = size; END_TYPE;
            TYPE row = LIST [1:?] OF cell; END_TYPE;
            TYPE cell = SELECT (size, row, holder); END_TYPE;
            TYPE holder = EXTENSIBLE GENERIC_ENTITY SELECT (box); END_TYPE;
            TYPE soft = SELECT BASED_ON holder WITH (sack); END_TYPE;
            TYPE hard = SELECT BASED_ON holder WITH (tin); END_TYPE;
            TYPE finish = EXTENSIBLE ENUMERATION OF (raw); END_TYPE;
            TYPE paint = EXTENSIBLE ENUMERATION BASED_ON finish WITH (matt); END_TYPE;
            TYPE gloss = ENUMERATION BASED_ON paint WITH (high); END_TYPE;
            TYPE plating = ENUMERATION BASED_ON finish WITH (zinc); END_TYPE;
            ENTITY box SUPERTYPE OF (ONEOF (crate)); content : OPTIONAL sack; END_ENTITY;
            ENTITY crate SUBTYPE OF (box); SELF\\box.content RENAMED load : sack; END_ENTITY;
            ENTITY sack; INVERSE within : SET [0:1] OF crate FOR load; WHERE wr1 : missing(nothing); END_ENTITY;
            ENTITY tin; END_ENTITY;
            ENTITY lid; END_ENTITY;
            FUNCTION f(x : AGGREGATE : a OF GENERIC) : no_such_type; RETURN (x[1]); END_FUNCTION;
            RULE few FOR (box); WHERE wr1 : SIZEOF(box) < three; END_RULE;""";

    private static final Dictionary DICTIONARY = Schemas.compile(EVERYTHING);

    private static SelectType select(String name) {
        return (SelectType) DICTIONARY.type(name).base();
    }

    private static List<String> items(String name) {
        return ((EnumerationType) DICTIONARY.type(name).base()).items();
    }

    @Test
    void selectIsFlattenedThroughSelectsAndSpecializations() {
        SelectType cell = select("cell");

        assertThat(cell.members()).extracting(Type::describe).containsExactly("size", "row", "holder");
        assertThat(cell.entities()).extracting(Entity::name).containsExactlyInAnyOrder("box", "sack", "tin");
        assertThat(cell.valueTypes()).extracting(DefinedType::name).containsExactly("size", "row", "small");
        assertThat(cell.valueType("small").base()).isEqualTo(new SimpleType(SimpleType.Kind.REAL, -1, false));
        assertThat(cell.valueType("holder")).isNull();
        assertThat(cell.accepts(Schemas.simple(DICTIONARY, "crate"))).isTrue();
        assertThat(cell.accepts(Schemas.simple(DICTIONARY, "lid"))).isFalse();
    }

    @Test
    void extensionWidensItsBaseButNotItsSiblings() {
        assertThat(select("soft").members()).extracting(Type::describe).containsExactly("box", "sack");
        assertThat(items("finish")).containsExactlyInAnyOrder("raw", "matt", "high", "zinc");
        assertThat(items("paint")).containsExactly("raw", "matt", "high");
        assertThat(items("plating")).containsExactly("raw", "zinc");
    }

    @Test
    void inverseLeadsToTheFirstDeclarationOfItsAttribute() {
        Attribute within = DICTIONARY.entity("sack").attribute("within");

        assertThat(within.kind()).isEqualTo(Attribute.Kind.INVERSE);
        assertThat(within.forward().qualifiedName()).isEqualTo("box.content");
        assertThat(within.type().describe()).isEqualTo("SET [0:1] OF crate");
    }

    @Test
    void rulesAndFunctionsStaySyntaxEvenWithUndeclaredNames() {
        Scope scope = DICTIONARY.entity("sack").scope();

        assertThat(DICTIONARY
                        .entity("sack")
                        .whereRules()
                        .get(0)
                        .condition()
                        .span()
                        .text())
                .isEqualTo("missing(nothing)");
        assertThat(DICTIONARY.rules())
                .extracting(rule -> rule.syntax().name().text())
                .containsExactly("few");
        assertThat(scope.resolve(
                                scope.function("f").syntax().parameters().get(0).type())
                        .describe())
                .isEqualTo("AGGREGATE OF GENERIC");
        assertThat(scope.function("three")).isNull();
        assertThat(scope.constant("three").scope().schema()).isEqualTo("s");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LIST OF REAL                          | 0 | 2147483647
            SET [1:?] OF REAL                     | 1 | 2147483647
            ARRAY [-1:k] OF OPTIONAL REAL         | 5 | 5
            BAG [k MOD 2 : 2 ** k DIV 2] OF REAL  | 1 | 4
            ARRAY [1:n] OF REAL                   | 0 | 2147483647
            LIST [2:loop] OF REAL                 | 2 | 2147483647
            LIST [1 DIV 0:99999999999999999999] OF REAL | 0 | 2147483647
            """)
    void constantBoundsBecomeSizes(String type, int min, int max) {
        Dictionary dictionary =
                Schemas.compile("CONSTANT k : INTEGER := 3; loop : INTEGER := loop + loop; END_CONSTANT;"
                        + "ENTITY e; n : INTEGER; a : " + type + "; END_ENTITY;");
        var aggregate = (AggregateType) dictionary.entity("e").attribute("a").type();

        assertThat(List.of(aggregate.minSize(), aggregate.maxSize())).containsExactly(min, max);
    }

    @Test
    void importsFollowChainsAndRenames() {
        Dictionary dictionary = Dictionary.compile("t.exp", """
                SCHEMA low; ENTITY point; x : unit; END_ENTITY; TYPE unit = REAL; END_TYPE;
                  FUNCTION f : REAL; RETURN (1); END_FUNCTION; END_SCHEMA;
                SCHEMA middle; USE FROM low (point AS place); REFERENCE FROM low (f AS g); END_SCHEMA;
                SCHEMA top; USE FROM middle; TYPE unit = STRING; END_TYPE;
                  ENTITY point; at : place; u : unit; END_ENTITY; END_SCHEMA;""");

        assertThat(dictionary.name()).isEqualTo("top");
        assertThat(dictionary.entities())
                .extracting(e -> e.scope().schema() + "." + e.name())
                .containsExactly("low.place", "top.point");
        assertThat(dictionary.entity("point").attribute("at").type()).isSameAs(dictionary.entity("place"));
        assertThat(dictionary.entity("point").attribute("u").type().base().describe())
                .isEqualTo("STRING");
        assertThat(dictionary.entity("place").attribute("x").type()).isSameAs(dictionary.type("low_unit"));
        assertThat(dictionary.scope("middle").function("g").scope().schema()).isEqualTo("low");
        assertThat(dictionary.scope("top").function("g")).isNull();
    }

    @Test
    void fingerprintFollowsStructureAndNothingElse() {
        String plain = Schemas.compile("ENTITY a; x : REAL; y : b; END_ENTITY; ENTITY b; END_ENTITY;")
                .id()
                .fingerprint();

        assertThat(Schemas.compile("ENTITY B; END_ENTITY; (* c *) entity A; X:real; Y:B; WHERE x > 0; END_ENTITY;")
                        .id()
                        .fingerprint())
                .isEqualTo(plain);
        for (String attributes : List.of("y : b; x : REAL;", "x : INTEGER; y : b;", "x : OPTIONAL REAL; y : b;")) {
            assertThat(Schemas.compile("ENTITY a; " + attributes + " END_ENTITY; ENTITY b; END_ENTITY;")
                            .id()
                            .fingerprint())
                    .isNotEqualTo(plain);
        }
    }

    /** Stored documents name their dictionary by it. */
    @Test
    void fingerprintIsTheSameInEveryRelease() {
        assertThat(DICTIONARY.id().fingerprint()).isEqualTo("7785b461f70021c1dc68fe29613588c3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ENTITY e; a : SET OF gone; END_ENTITY; | 2:22: error: expected a type or an entity, but gone is not declared
            REFERENCE FROM lost; TYPE t = x; END_TYPE; | 2:31: error: expected a type or an entity, but x is not declared; the schema lost was not found
            USE FROM lost; | 2:10: error: the schema lost was not found
            ENTITY e; END_ENTITY; TYPE e = REAL; END_TYPE; | 2:28: error: e is already declared at t.exp:2:8
            ENTITY e; a, a : REAL; END_ENTITY; | 2:14: error: a is already declared at t.exp:2:11
            ENTITY e SUBTYPE OF (t); END_ENTITY; TYPE t = REAL; END_TYPE; | 2:22: error: t is not an entity
            ENTITY e SUPERTYPE OF (gone); END_ENTITY; | 2:24: error: expected an entity, but gone is not declared
            ENTITY a SUBTYPE OF (b); END_ENTITY; ENTITY b SUBTYPE OF (b); END_ENTITY; | 2:45: error: b is among its own supertypes
            TYPE a = b; END_TYPE; TYPE b = a; END_TYPE; | 2:6: error: the definition of a goes round in a circle
            TYPE a = LIST OF a; END_TYPE; | 2:6: error: the definition of a goes round in a circle
            TYPE a = EXTENSIBLE SELECT BASED_ON a; END_TYPE; | 2:6: error: the definition of a goes round in a circle
            TYPE a = SELECT BASED_ON b; END_TYPE; TYPE b = SELECT (a); END_TYPE; | 2:26: error: b is not an EXTENSIBLE SELECT
            TYPE a = EXTENSIBLE GENERIC_ENTITY SELECT (b); END_TYPE; TYPE b = REAL; END_TYPE; | 2:44: error: b is not an entity, but
            TYPE a = SET [3:2] OF REAL; END_TYPE; | 2:15: error: the lower bound 3 is greater than the upper bound 2
            ENTITY a; SELF\\b.x : REAL; END_ENTITY; ENTITY b; x : REAL; END_ENTITY; | 2:16: error: b is not a supertype of a
            ENTITY a; INVERSE i : a FOR x; END_ENTITY; | 2:29: error: a has no attribute x
            """)
    void errorHasItsPosition(String body, String message) {
        assertThatThrownBy(() -> Schemas.compile(body))
                .isInstanceOf(SchemaException.class)
                .hasMessageStartingWith("t.exp:" + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TYPE n0 = REAL; END_TYPE; | TYPE n%d = n%d; END_TYPE;                | more than 200 types deep
            ENTITY n0; END_ENTITY;    | ENTITY n%d SUBTYPE OF (n%d); END_ENTITY; | more than 200 generations
            """)
    void endlessChainIsAnError(String first, String link, String message) {
        String chain =
                IntStream.range(0, 5000).mapToObj(i -> link.formatted(i + 1, i)).collect(Collectors.joining());

        assertThatThrownBy(() -> Schemas.compile(first + chain))
                .isInstanceOf(SchemaException.class)
                .hasMessageContaining(message);
    }

    @Test
    void damagedSchemaCompilesOrNamesAPosition() {
        Random random = new Random(10303);
        List<String> words = List.of(EVERYTHING.split("(?<=[ ;(])", -1));
        int refused = 0;
        for (int i = 0; i < 2000; i++) {
            List<String> damaged = new ArrayList<>(words);
            damaged.set(random.nextInt(words.size()), words.get(random.nextInt(words.size())));
            try {
                Dictionary dictionary = Schemas.compile(String.join("", damaged));
                assertThat(dictionary.complexLayout(dictionary.entities()).entities())
                        .hasSameSizeAs(dictionary.entities());
            } catch (SchemaException e) {
                assertThat(e.getMessage()).matches("t\\.exp:\\d+:\\d+: error: .+");
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 1999);
    }
}
