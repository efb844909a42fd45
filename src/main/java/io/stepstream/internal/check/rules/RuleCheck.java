package io.stepstream.internal.check.rules;

import io.stepstream.diagnostic.Finding;
import io.stepstream.internal.base.concurrent.Parallelism;
import io.stepstream.internal.base.finding.FindingCollector;
import io.stepstream.internal.base.limit.Limits;
import io.stepstream.internal.check.interpreter.CallFrame;
import io.stepstream.internal.check.interpreter.Evaluator;
import io.stepstream.internal.check.interpreter.FailureTrace;
import io.stepstream.internal.check.interpreter.LexicalScope;
import io.stepstream.internal.check.interpreter.Routine;
import io.stepstream.internal.express.Declaration;
import io.stepstream.internal.express.UniqueRule;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.ScopedDeclaration;
import io.stepstream.internal.store.InstanceStore;
import io.stepstream.internal.store.instance.InstanceType;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Checks a document against the rules of its dictionary: WHERE rules (conditions on an instance or value), UNIQUE
 * rules, the bounds of INVERSE attributes, and global rules (conditions on all instances of some entities).
 */
public final class RuleCheck {
    /** Rules recurse along chains of references, so the stack is large. Only the part that is used takes up memory. */
    private static final long THREAD_STACK_BYTES = 256L << 20;

    private static final long HEAP_BYTES_PER_THREAD = 160 << 20;
    private static final int MAX_RANGES = 8;

    private final Evaluator evaluator;
    private final RuleRunner runner;

    private RuleCheck(InstanceStore store, Predicate<String> advisory, Limits limits, FindingCollector findings) {
        this.evaluator = new Evaluator(store);
        this.runner = new RuleRunner(evaluator, findings, advisory, limits);
    }

    /**
     * Runs all rules. A large document is split into ranges of instances, each with its own evaluator and findings. The
     * number of ranges depends only on the document's size, so the findings are the same on any number of cores.
     *
     * @param advisory selects, by code, the rules whose failure is only a warning
     */
    public static void run(
            InstanceStore store,
            Predicate<String> advisory,
            Limits limits,
            Parallelism parallelism,
            FindingCollector findings) {
        int ranges = Math.min(MAX_RANGES, store.size() / parallelism.blockSize());
        List<Consumer<RuleCheck>> tasks = new ArrayList<>();
        if (ranges < 2) {
            tasks.add(check -> {
                check.checkInstances(0, store.size());
                check.checkUniqueAndGlobalRules(store);
            });
        } else {
            for (long range = 0; range < ranges; range++) {
                int first = (int) (store.size() * range / ranges);
                int end = (int) (store.size() * (range + 1) / ranges);
                tasks.add(check -> check.checkInstances(first, end));
            }
            tasks.add(check -> check.checkUniqueAndGlobalRules(store));
        }
        List<Callable<FindingCollector>> runs = new ArrayList<>();
        for (Consumer<RuleCheck> task : tasks) {
            FindingCollector own = findings.emptyCopy();
            runs.add(() -> {
                task.accept(new RuleCheck(store, advisory, limits, own));
                return own;
            });
        }
        long maxThreads = Math.max(1, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_THREAD);
        runAll(runs, (int) Math.min(maxThreads, parallelism.cores())).forEach(findings::addAll);
    }

    private static List<FindingCollector> runAll(List<Callable<FindingCollector>> runs, int threads) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(null, task, "stepstream-rules", THREAD_STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        });
        try {
            List<FindingCollector> all = new ArrayList<>();
            for (Future<FindingCollector> run : pool.invokeAll(runs)) {
                all.add(run.get());
            }
            return all;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UncheckedIOException(new InterruptedIOException("the check of the rules was interrupted"));
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            pool.shutdown();
        }
    }

    private void checkInstances(int first, int end) {
        new InstanceRules(evaluator, runner).check(first, end);
    }

    private void checkUniqueAndGlobalRules(InstanceStore store) {
        Set<Entity> entities = new TreeSet<>(Comparator.comparing(Entity::name));
        for (InstanceType type : store.types().all()) {
            entities.addAll(evaluator.population.runtimeTypeOf(type.layout()).entities());
        }
        for (Entity entity : entities) {
            for (UniqueRule rule : entity.unique()) {
                new UniquenessRule(entity, rule, evaluator, runner).check();
            }
        }
        for (ScopedDeclaration<Declaration.Rule> rule : evaluator.dictionary.rules()) {
            checkGlobal(rule);
            evaluator.population.clearExtents();
        }
    }

    /**
     * Checks a global rule. Its body runs once for all its WHERE conditions, unless it reads unknown instances. It runs
     * again, with a trace, to explain a failure.
     */
    private void checkGlobal(ScopedDeclaration<Declaration.Rule> declared) {
        Routine body = evaluator.routine(declared);
        LexicalScope scope = body.ensureCompiled();
        List<WhereRule> rules = declared.syntax().where().stream()
                .map(rule ->
                        new WhereRule(declared.syntax().name().text(), rule, Finding.Kind.GLOBAL, scope, evaluator))
                .toList();
        List<CallFrame> cachedFrame = new ArrayList<>();
        for (WhereRule rule : rules) {
            runner.run(
                    rule.rule,
                    null,
                    () -> {
                        long unknownAccessesBefore = evaluator.budget.unknownAccesses();
                        CallFrame frame =
                                cachedFrame.isEmpty() ? body.run(new Object[0], null, null) : cachedFrame.get(0);
                        if (cachedFrame.isEmpty() && evaluator.budget.unknownAccesses() == unknownAccessesBefore) {
                            cachedFrame.add(frame);
                        }
                        return rule.isBroken(frame);
                    },
                    formatter -> rule.describe(body.run(new Object[0], null, new FailureTrace()), formatter));
        }
    }
}
