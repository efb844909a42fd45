package io.stepstream.rules;

import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Findings;
import io.stepstream.diagnostic.Limits;
import io.stepstream.express.Declaration;
import io.stepstream.express.UniqueRule;
import io.stepstream.model.Store;
import io.stepstream.schema.Declared;
import io.stepstream.schema.Entity;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;

/** Checks a document against the WHERE, UNIQUE, INVERSE and global rules of its dictionary. */
public final class RuleCheck {
    /** Rules recurse along chains of references. Only what is used of it is ever resident. */
    private static final long STACK = 256L << 20;

    private final Evaluator evaluator;
    private final Judge judge;

    private RuleCheck(Store store, Predicate<String> advisory, Limits limits, Findings findings) {
        this.evaluator = new Evaluator(store);
        this.judge = new Judge(evaluator, findings, advisory, limits);
    }

    /**
     * Runs all rules.
     *
     * @param advisory the codes of the rules whose failure is only a warning
     */
    public static void run(Store store, Predicate<String> advisory, Limits limits, Findings findings) {
        FutureTask<Boolean> task =
                new FutureTask<>(() -> new RuleCheck(store, advisory, limits, findings).checkAll(), true);
        Thread thread = new Thread(null, task, "stepstream-rules", STACK);
        thread.setDaemon(true);
        thread.start();
        try {
            task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UncheckedIOException(new InterruptedIOException("the check of the rules was interrupted"));
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    private void checkAll() {
        InstanceRules instances = new InstanceRules(evaluator, judge);
        instances.checkAll();
        for (Entity entity : instances.entitiesSeen()) {
            for (UniqueRule rule : entity.unique()) {
                new Uniqueness(entity, rule, evaluator, judge).check();
            }
        }
        for (Declared<Declaration.Rule> rule : evaluator.dictionary.rules()) {
            checkGlobal(rule);
            evaluator.population.forgetExtents();
        }
    }

    /** The body runs once for all labels, and once more, traced, to explain a failure. */
    private void checkGlobal(Declared<Declaration.Rule> declared) {
        Routine body = evaluator.routine(declared);
        Names names = body.prepare();
        List<WhereRule> rules = declared.syntax().where().stream()
                .map(rule ->
                        new WhereRule(declared.syntax().name().text(), rule, Finding.Kind.GLOBAL, names, evaluator))
                .toList();
        List<Frame> done = new ArrayList<>();
        for (WhereRule rule : rules) {
            judge.decide(
                    rule.rule,
                    null,
                    () -> {
                        long doubts = evaluator.meter.doubts();
                        Frame frame = done.isEmpty() ? body.run(new Object[0], null, null) : done.get(0);
                        if (done.isEmpty() && evaluator.meter.doubts() == doubts) {
                            done.add(frame);
                        }
                        return rule.isBroken(frame);
                    },
                    display -> rule.describe(body.run(new Object[0], null, new Trace()), display));
        }
    }
}
