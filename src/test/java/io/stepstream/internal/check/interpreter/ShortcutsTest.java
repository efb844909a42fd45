package io.stepstream.internal.check.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Report;
import io.stepstream.Stepstream;
import io.stepstream.internal.express.Declaration;
import io.stepstream.internal.express.DomainRule;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.ScopedDeclaration;
import io.stepstream.internal.store.InstanceStore;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests that the interpreter's shortcuts ({@link SearchOnlyParameter} and {@link QueryIndex}) do not change any
 * finding, and that they keep the number of steps in proportion to the document.
 *
 * <p>The plain variant of a schema has a dummy clause at each {@code %s}. The clause changes no result and costs no
 * step, but the code no longer has the form that the shortcut needs.
 */
class ShortcutsTest {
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

    private static final String FAST_GRAPH = GRAPH.formatted("");
    private static final String FAST_ZONES = FAST_GRAPH + ZONES.formatted("");
    private static final String PLAIN_GRAPH = GRAPH.formatted("AND (SIZEOF(seen) >= 0)");
    private static final String PLAIN_ZONES = PLAIN_GRAPH + ZONES.formatted("AND EXISTS(z) OR FALSE");

    private static final int SEEDS = 30;

    /** The number of nodes in a random graph, and also the number of its zones. */
    private static final int NODES = 14;

    @TempDir
    Path folder;

    @Test
    void randomGraphsWithAndWithoutCyclesGiveTheSameFindings() {
        Set<String> codes = new TreeSet<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            // The function "within" would never end on a cycle.
            Report fast = InlineSchema.validate(folder, hasCycles(seed) ? FAST_GRAPH : FAST_ZONES, graph(seed));
            Report plain = InlineSchema.validate(folder, hasCycles(seed) ? PLAIN_GRAPH : PLAIN_ZONES, graph(seed));
            assertThat(comparableFindings(fast)).isEqualTo(comparableFindings(plain));
            codes.addAll(fast.counts().keySet());
        }
        assertThat(codes).contains("node.few", "one_zone.by_call", "one_zone.by_key", "one_zone.by_member");
    }

    @ParameterizedTest
    @ValueSource(strings = {"above", "within"})
    void onlyTheFastVariantHasASearchOnlyParameter(String function) throws IOException {
        assertThat(hasSearchOnlyParameter(FAST_ZONES, function))
                .as("fast %s", function)
                .isTrue();
        assertThat(hasSearchOnlyParameter(PLAIN_ZONES, function))
                .as("plain %s", function)
                .isFalse();
    }

    @Test
    void sharedResultsSaveStepsOnTheRandomGraphs() throws IOException {
        long fast = 0;
        long plain = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            fast += stepsOfNodeRule(FAST_GRAPH, graph(seed));
            plain += stepsOfNodeRule(PLAIN_GRAPH, graph(seed));
        }
        assertThat(fast).isLessThan(plain);
    }

    /**
     * A query spends a step on each member that it tests, so without an index a rule takes at least a step for each
     * pair. The steps of {@code by_call} include those of its function, so the fast variant is judged by its mean.
     */
    @ParameterizedTest
    @ValueSource(strings = {"by_call", "by_key", "by_member"})
    void onlyThePlainVariantTestsEveryPairOfNodeAndZone(String label) throws IOException {
        LongSummaryStatistics fast = new LongSummaryStatistics();
        LongSummaryStatistics plain = new LongSummaryStatistics();
        for (int seed = 0; seed < SEEDS; seed++) {
            if (!hasCycles(seed)) {
                fast.accept(stepsOfGlobalRule(FAST_ZONES, graph(seed), label));
                plain.accept(stepsOfGlobalRule(PLAIN_ZONES, graph(seed), label));
            }
        }
        assertThat(fast.getAverage()).as("fast %s", label).isLessThan(NODES * NODES);
        assertThat(plain.getMin()).as("plain %s", label).isGreaterThanOrEqualTo(NODES * NODES);
    }

    @Test
    void aLadderOfSharedNodesTakesFewSteps() {
        StringBuilder data = new StringBuilder("#1=NODE($,());#2=NODE($,());");
        for (int id = 3; id < 80; id += 2) {
            data.append("#%d=NODE($,(#%d,#%d));#%d=NODE($,(#%2$d,#%3$d));".formatted(id, id - 2, id - 1, id + 1));
        }
        assertThat(InlineSchema.brokenRules(InlineSchema.validate(folder, FAST_GRAPH, data.toString())))
                .hasSize(76);
    }

    @Test
    void aQueryWithinAQueryOverThousandsTakesFewSteps() {
        StringBuilder data = new StringBuilder();
        for (int id = 1; id < 9000; id += 3) {
            data.append("#%d=ZONE();#%d=NODE(#%1$d,(#%d));#%3$d=NODE($,());".formatted(id, id + 1, id + 2));
        }
        Stepstream limited = Stepstream.create().withLimit("steps", 1000);
        assertThat(InlineSchema.brokenRules(InlineSchema.validate(limited, folder, FAST_ZONES, data.toString())))
                .containsExactly("one_zone.by_member #2");
    }

    private boolean hasSearchOnlyParameter(String schema, String function) throws IOException {
        try (InstanceStore store = InlineSchema.load(folder, schema, graph(1))) {
            Evaluator evaluator = new Evaluator(store);
            LexicalScope scope = new LexicalScope(evaluator.dictionary.scopes().get(0), null);
            Routine routine = Objects.requireNonNull(evaluator.compiler.references.findFunction(function, scope));
            return routine.searchOnlyParameter() != null;
        }
    }

    /** Returns the steps that the rule {@code node.few} takes on all nodes together. */
    private long stepsOfNodeRule(String schema, String instances) throws IOException {
        try (InstanceStore store = InlineSchema.load(folder, schema, instances)) {
            Evaluator evaluator = new Evaluator(store);
            Entity node = Objects.requireNonNull(evaluator.dictionary.entity("node"));
            Evaluator.Formula few = evaluator.compileFormula(
                    node.whereRules().get(0).condition(), new LexicalScope(node.scope(), node), null);
            evaluator.budget.start(Integer.MAX_VALUE);
            for (int ordinal : evaluator.population.ordinalsOf(node)) {
                few.evaluate(evaluator.population.at(ordinal));
            }
            return evaluator.budget.steps();
        }
    }

    /** Returns the steps that one condition of the rule {@code one_zone} takes. */
    private long stepsOfGlobalRule(String schema, String instances, String label) throws IOException {
        try (InstanceStore store = InlineSchema.load(folder, schema, instances)) {
            Evaluator evaluator = new Evaluator(store);
            ScopedDeclaration<Declaration.Rule> rule =
                    evaluator.dictionary.rules().get(0);
            DomainRule where = rule.syntax().where().stream()
                    .filter(candidate -> candidate.label().equals(label))
                    .findFirst()
                    .orElseThrow();
            evaluator.budget.start(Integer.MAX_VALUE);
            evaluator
                    .compileFormula(where.condition(), evaluator.routine(rule).ensureCompiled(), null)
                    .evaluate(null);
            return evaluator.budget.steps();
        }
    }

    /** Returns the findings without the quoted rule text, which differs by the dummy clauses. */
    private static List<String> comparableFindings(Report report) {
        assertThat(report.notEvaluated()).isEmpty();
        return report.findings().stream()
                .map(finding -> finding.instance() + finding.message().replaceFirst(".* is false", finding.code()))
                .toList();
    }

    private static boolean hasCycles(int seed) {
        return seed % 2 == 0;
    }

    private static String graph(int seed) {
        Random random = new Random(seed);
        StringBuilder data = new StringBuilder();
        for (int id = 1; id <= NODES; id++) {
            Set<String> parts = new TreeSet<>();
            for (int n = random.nextInt(3); n > 0 && id > 1; n--) {
                parts.add("#" + (1 + random.nextInt(hasCycles(seed) ? NODES : id - 1)));
            }
            String home = random.nextBoolean() ? "$" : "#" + (101 + random.nextInt(NODES));
            data.append("#%d=NODE(%s,(%s));#%d=ZONE();".formatted(id, home, String.join(",", parts), 100 + id));
        }
        return data.toString();
    }
}
