package io.stepstream.internal.check.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each expression is run as a rule and as its negation, so that TRUE, FALSE and UNKNOWN can be told apart. */
class LanguageTest {
    private static final String SCHEMA = """
            CONSTANT three : INTEGER := 1 + 2; origin : point := item('o') || point([0.0, 0.0]); END_CONSTANT;
            TYPE span = REAL; END_TYPE;
            TYPE width = span; END_TYPE;
            TYPE shade = ENUMERATION OF (light, mid, dark); END_TYPE;
            TYPE fact = SELECT (width, point); END_TYPE;
            TYPE anything = SELECT (fact); END_TYPE;
            ENTITY item; name : STRING; END_ENTITY;
            ENTITY point SUBTYPE OF (item); xy : LIST [2:3] OF REAL; DERIVE dim : INTEGER := SIZEOF(xy);
              INVERSE holders : BAG OF probe FOR points; END_ENTITY;
            ENTITY tag; name : STRING; END_ENTITY;
            ENTITY tagged SUBTYPE OF (item, tag); END_ENTITY;
            ENTITY ring; next : ring; mark : INTEGER; END_ENTITY;
            ENTITY probe;
              points : LIST OF point; f : fact; none : OPTIONAL REAL; tone : shade; bits : BINARY;
              cells : ARRAY [0:2] OF OPTIONAL INTEGER; both : tagged; as_tag : tag; rings : LIST OF ring;
            WHERE yes : %s; no : NOT (%<s); END_ENTITY;
            FUNCTION factorial (n : INTEGER) : INTEGER;
              IF n <= 1 THEN RETURN (1); ELSE RETURN (n * factorial(n - 1)); END_IF; END_FUNCTION;
            FUNCTION as_set (b : AGGREGATE OF GENERIC) : SET OF GENERIC; RETURN (b); END_FUNCTION;
            FUNCTION loops (n : INTEGER) : LIST OF INTEGER;
              LOCAL seen : LIST OF INTEGER := []; k : INTEGER := 0; END_LOCAL;
              REPEAT i := n TO 1 BY -2; IF i = 5 THEN SKIP; END_IF; IF i = 1 THEN ESCAPE; END_IF; seen := seen + i; END_REPEAT;
              REPEAT WHILE k < 2; k := k + 1; seen := k + seen; END_REPEAT;
              REPEAT UNTIL TRUE; seen := seen + 0; END_REPEAT;
              RETURN (seen); END_FUNCTION;
            FUNCTION word (s : shade) : STRING;
              CASE s OF light, mid : RETURN ('pale'); OTHERWISE : RETURN ('deep'); END_CASE; END_FUNCTION;
            PROCEDURE edit (VAR l : LIST OF INTEGER; n : INTEGER); INSERT(l, n, 0); REMOVE(l, 3); n := 0; END_PROCEDURE;
            FUNCTION edited (n : INTEGER) : LIST OF INTEGER;
              LOCAL l : LIST OF INTEGER := [1, 2, 3]; END_LOCAL; edit(l, n); RETURN (l + n); END_FUNCTION;
            FUNCTION copies (low : INTEGER) : LIST OF INTEGER;
              LOCAL a, b : ARRAY [low:low + 1] OF INTEGER; s, t, u : LIST OF INTEGER; END_LOCAL;
              a := [0 : 2]; a[low] := 1; b := a; a[low] := 2;
              s := [7]; s := s + 8; t := s + 1; u := s + 2;
              RETURN ([a[low], b[low], HIINDEX(a), t[3], u[3], SIZEOF(s)]); END_FUNCTION;
            FUNCTION moved (p : point) : point;
              LOCAL q : point := p; END_LOCAL; ALIAS c FOR q.xy; c[1] := 9.0; END_ALIAS; RETURN (q); END_FUNCTION;
            FUNCTION outer (n : INTEGER) : INTEGER;
              FUNCTION inner (m : INTEGER) : INTEGER; RETURN (n * m * ten); END_FUNCTION;
              CONSTANT ten : INTEGER := 10; END_CONSTANT;
              RETURN (inner(2)); END_FUNCTION;
            """;
    private static final String DATA = """
            #1=POINT('a',(1.,2.));#2=POINT('a',(1.,2.));#3=POINT('b',(1.,2.,3.));#4=TAGGED('item','tag');
            #5=RING(#6,1);#6=RING(#5,1);#7=RING(#7,1);#8=RING(#9,1);#9=RING(#8,2);
            #10=PROBE((#1,#2,#3,#1),WIDTH(2.5),$,.MID.,"25",(4,$,6),#4,#4,(#5,#7,#8));""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 + 2 * 3 ** 2 = 19",
                "(7 / 2 = 3.5) AND (7 DIV 2 = 3) AND (-7 MOD 2 = 1) AND (2 ** (-1) = 0.5) AND (1 = 1.0)",
                "9007199254740993 - 1 = 9007199254740992",
                "(UNKNOWN OR TRUE) AND NOT (UNKNOWN AND FALSE) AND (TRUE XOR FALSE) AND (FALSE < UNKNOWN)",
                "{1 <= three < 4} AND NOT {1 < 1 <= 2}",
                "('ab' < 'b') AND ('a' + 'b' = 'ab') AND (both\\tag.name[2:3] = 'ag') AND (LENGTH(\"0001F529\") = 1)",
                "(tone > light) AND (tone = shade.mid) AND (word(tone) + word(dark) = 'paledeep')",
                "(bits = %01) AND (BLENGTH(bits + %1) = 3) AND (bits[2] = %1)",
                "('A1 x' LIKE '^# @') AND ('abc' LIKE 'a*c') AND ('a*' LIKE '?\\*') AND ('ab cd' LIKE '$ &') AND ('b' LIKE '!a')",
                "NOT ('abc' LIKE 'a*b') AND NOT ('a' LIKE '!a')",
                "(points[1] = points[2]) AND (points[1] :<>: points[2]) AND (points[1] :=: points[4]) AND (points[1] <> points[3])",
                "(rings[1] = rings[2]) AND (rings[1] <> rings[3])",
                "(SIZEOF(as_set(points)) = 3) AND (as_set([1, 2]) = as_set([2, 1])) AND ([1, 2] <> [2, 1])",
                "(as_set([1, 2]) + 2 + [3] = [1, 2, 3]) AND (as_set([1, 2]) - 1 = [2]) AND ([1, 1, 2] * [1, 1, 3] = [1, 1])",
                "([1] <= [1, 2]) AND NOT ([1, 1] <= [1, 2]) AND ([1, 2] >= [2]) AND ([1, 1, 2] - [1] = [1, 2])",
                "(points[1] IN points) AND NOT (origin IN points) AND (15 IN [1,2,3,4,5,6,7,8,9,15.0])",
                "SIZEOF(QUERY(p <* points | SIZEOF(QUERY(q <* points | q.dim > p.dim)) > 0)) = 3",
                "(cells[0] = 4) AND NOT EXISTS(cells[1]) AND NOT EXISTS(cells[3]) AND (LOINDEX(cells) + HIINDEX(cells) = 2)",
                "(LOBOUND(points[1].xy) = 2) AND (HIBOUND(points[1].xy) = 3) AND NOT EXISTS(HIBOUND(points))",
                "(both\\item.name = 'item') AND (as_tag.name = 'tag') AND NOT EXISTS(both\\point.xy)",
                "TYPEOF(f) = ['S.WIDTH', 'S.SPAN', 'S.FACT', 'S.ANYTHING', 'REAL', 'NUMBER']",
                "(TYPEOF(origin) = ['S.POINT', 'S.ITEM', 'S.FACT', 'S.ANYTHING']) AND (TYPEOF(none) = [])",
                "('S.ITEM' IN TYPEOF(both)) AND NOT ('ITEM' IN TYPEOF(both)) AND ('LIST' IN TYPEOF(points))",
                "(USEDIN(points[1], 'S.PROBE.POINTS') = [SELF]) AND (SIZEOF(USEDIN(both, '')) = 2) AND (USEDIN(both, 'S.PROBE.F') = [])",
                "(ROLESOF(both) = ['S.PROBE.BOTH', 'S.PROBE.AS_TAG']) AND (SIZEOF(points[1].holders) = 2)",
                "(origin.dim = 2) AND (origin.name = 'o') AND (item('a') || point([1.0, 2.0]) = points[1])",
                "(points[3]\\item || point([0.0, 1.0]) = item('b') || point([0, 1])) AND (points[1]\\item = points[2]\\item)",
                "VALUE_IN(points, item('b') || point([1, 2, 3])) AND NOT VALUE_UNIQUE(as_set(points)) AND VALUE_UNIQUE([1, 2])",
                "(NVL(none, 2) = 2) AND (ABS(-2) = 2) AND ODD(3) AND (SQRT(9) = 3) AND NOT EXISTS(SQRT(-1)) AND NOT EXISTS(1 / 0)",
                "ABS(SIN(PI / 2) + COS(0) + TAN(0) + LOG(CONST_E) + LOG2(8) + LOG10(100) + EXP(0) - 9) < 1.E-9",
                "ABS(ACOS(0) + ASIN(1) + 4 * ATAN(1, 1) + 2 * ATAN(-1, 0) - PI) < 1.E-9",
                "(VALUE('1.5') = 1.5) AND (VALUE('-2') = -2) AND NOT EXISTS(VALUE('x'))",
                "(FORMAT(12, '+5I') = '  +12') AND (FORMAT(12, '05I') = '00012') AND (FORMAT(-1.256, '6.2F') = ' -1.26')",
                "(FORMAT(1234.5, '8.2E') = '1.23E+03') AND (FORMAT(-4321.567, '(##,###.##)') = '( 4,321.57)')",
                "(factorial(5) = 120) AND (outer(3) = 60) AND (outer(4) = 80)",
                "loops(7) = [2, 1, 7, 3, 0]",
                "edited(9) = [9, 1, 3, 9]",
                "copies(5) = [2, 1, 6, 1, 2, 2]",
                "(moved(points[1]).xy = [9, 2]) AND (points[1].xy = [1, 2])"
            })
    void isTrue(String expression) {
        assertThat(outcome(expression)).containsExactly("probe.no #10");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "none = 1",
                "none = none",
                "none + 1 > 0",
                "{0 < none < 1}",
                "none IN [1]",
                "5 IN cells",
                "UNKNOWN XOR TRUE",
                "TRUE AND (none :=: 1)",
                "[1, none] = [1, 2]",
                "ODD(none)",
                "none LIKE '*'",
                "SIZEOF(QUERY(x <* none | TRUE)) = 0",
                "points[9].name = 'a'"
            })
    void isUnknownAndBreaksNoRule(String expression) {
        assertThat(outcome(expression)).isEmpty();
    }

    private List<String> outcome(String expression) {
        return InlineSchema.brokenRules(InlineSchema.validate(folder, SCHEMA.formatted(expression), DATA));
    }
}
