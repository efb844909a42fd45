package io.stepstream.internal.check.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Report;
import io.stepstream.Stepstream;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shortcuts give what the plain reading gives, and keep the steps in proportion to the document. */
class ShortcutsTest {
    /** With "AND (SIZEOF(seen) >= 0)" in the gaps, a function means the same and is run as written. */
    private static final String GRAPH = """
            ENTITY zone; INVERSE roots : SET OF node FOR home; END_ENTITY;
            ENTITY node; home : OPTIONAL zone; parts : SET OF node; WHERE few : SIZEOF(above(SELF, [])) < 4; END_ENTITY;
            FUNCTION above (n : node; seen : SET OF node) : SET OF node;
              LOCAL users : BAG OF node := USEDIN(n, 'S.NODE.PARTS'); path : SET OF node; all : SET OF node := []; END_LOCAL;
              path := seen + n;
              REPEAT i := 1 TO SIZEOF(users);
                IF NOT (users[i] IN path) %s THEN all := all + users[i] + above(users[i], path); END_IF;
              END_REPEAT;
              RETURN (all); END_FUNCTION;
            """;

    private static final String ZONES = """
            FUNCTION within (n : node; z : zone) : BOOLEAN;
              IF (SIZEOF([n] * z.roots) > 0) %s THEN RETURN (TRUE); END_IF;
              RETURN (SIZEOF(QUERY(u <* USEDIN(n, 'S.NODE.PARTS') | within(u, z))) > 0); END_FUNCTION;
            RULE one_zone FOR (node, zone); WHERE
              by_call : SIZEOF(QUERY(n <* node | SIZEOF(QUERY(z <* zone | within(n, z))) > 1)) = 0;
              by_key : SIZEOF(QUERY(z <* zone | SIZEOF(QUERY(n <* node | (n.home :=: z) %<s)) <> 1)) = 0;
              by_member : SIZEOF(QUERY(n <* node | SIZEOF(QUERY(z <* zone | (n IN z.roots) %<s)) > 0)) = 0;
            END_RULE;
            """;

    @TempDir
    Path folder;

    @Test
    void randomGraphsWithAndWithoutCyclesGiveTheSameFindings() {
        Set<String> codes = new TreeSet<>();
        for (int seed = 0; seed < 30; seed++) {
            boolean cycles = seed % 2 == 0;
            String data = graph(new Random(seed), cycles);
            Report quick =
                    InlineSchema.validate(folder, GRAPH.formatted("") + (cycles ? "" : ZONES.formatted("")), data);
            String plain = GRAPH.formatted("AND (SIZEOF(seen) >= 0)")
                    + (cycles ? "" : ZONES.formatted("AND EXISTS(z) OR FALSE"));
            assertThat(evidence(quick)).isEqualTo(evidence(InlineSchema.validate(folder, plain, data)));
            codes.addAll(quick.counts().keySet());
        }
        assertThat(codes).contains("node.few", "one_zone.by_call", "one_zone.by_key", "one_zone.by_member");
    }

    @Test
    void aLadderOfSharedNodesTakesFewSteps() {
        StringBuilder data = new StringBuilder("#1=NODE($,());#2=NODE($,());");
        for (int id = 3; id < 80; id += 2) {
            data.append("#%d=NODE($,(#%d,#%d));#%d=NODE($,(#%2$d,#%3$d));".formatted(id, id - 2, id - 1, id + 1));
        }
        assertThat(InlineSchema.brokenRules(InlineSchema.validate(folder, GRAPH.formatted(""), data.toString())))
                .hasSize(76);
    }

    @Test
    void aQueryWithinAQueryOverThousandsTakesFewSteps() {
        StringBuilder data = new StringBuilder();
        for (int id = 1; id < 9000; id += 3) {
            data.append("#%d=ZONE();#%d=NODE(#%1$d,(#%d));#%3$d=NODE($,());".formatted(id, id + 1, id + 2));
        }
        Stepstream frugal = Stepstream.create().withLimit("steps", 1000);
        assertThat(InlineSchema.brokenRules(InlineSchema.validate(
                        frugal, folder, GRAPH.formatted("") + ZONES.formatted(""), data.toString())))
                .containsExactly("one_zone.by_member #2");
    }

    private static List<String> evidence(Report report) {
        assertThat(report.notEvaluated()).isEmpty();
        return report.findings().stream()
                .map(finding -> finding.instance() + finding.message().replaceFirst(".* is false", finding.code()))
                .toList();
    }

    private static String graph(Random random, boolean cycles) {
        StringBuilder data = new StringBuilder();
        for (int id = 1; id <= 14; id++) {
            Set<String> parts = new TreeSet<>();
            for (int n = random.nextInt(3); n > 0 && id > 1; n--) {
                parts.add("#" + (1 + random.nextInt(cycles ? 14 : id - 1)));
            }
            String home = random.nextBoolean() ? "$" : "#" + (101 + random.nextInt(14));
            data.append("#%d=NODE(%s,(%s));#%d=ZONE();".formatted(id, home, String.join(",", parts), 100 + id));
        }
        return data.toString();
    }
}
