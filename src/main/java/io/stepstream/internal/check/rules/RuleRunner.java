package io.stepstream.internal.check.rules;

import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Severity;
import io.stepstream.internal.base.finding.FindingCollector;
import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.base.limit.Limits;
import io.stepstream.internal.check.interpreter.Evaluator;
import io.stepstream.internal.check.interpreter.value.EntityValue;
import io.stepstream.internal.check.interpreter.value.EvaluationException;
import io.stepstream.internal.check.interpreter.value.StepBudget;
import io.stepstream.internal.store.instance.Instance;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs one rule on one instance under a budget, and turns the outcome into a finding or into "not evaluated". */
final class RuleRunner {
    private static final int STEPS_FOR_EACH_INSTANCE = 20;
    private static final int GLOBAL_FACTOR = 25;

    private final Evaluator evaluator;
    private final FindingCollector findings;
    private final Predicate<String> advisory;
    private final long budget;

    RuleRunner(Evaluator evaluator, FindingCollector findings, Predicate<String> advisory, Limits limits) {
        this.evaluator = evaluator;
        this.findings = findings;
        this.advisory = advisory;
        this.budget = limits.get(Limit.STEPS) + (long) STEPS_FOR_EACH_INSTANCE * evaluator.population.size();
    }

    /** The subject is null for a global rule, whose finding then sits on the first instance that its message shows. */
    void decide(
            RuleState rule,
            EntityValue.@Nullable Stored subject,
            BooleanSupplier broken,
            Function<ValueFormatter, String> message) {
        String givenUp = rule.givenUp();
        if (givenUp != null) {
            findings.notEvaluated(rule.code, givenUp, 1);
            return;
        }
        StepBudget meter = evaluator.meter;
        long allowed = rule.kind == Finding.Kind.GLOBAL ? budget * GLOBAL_FACTOR : budget;
        long steps = meter.steps();
        long doubts = meter.doubts();
        meter.start(allowed);
        try {
            if (!broken.getAsBoolean()) {
                return;
            } else if (meter.doubts() > doubts) {
                findings.notEvaluated(rule.code, "it depends on instances that the schema does not describe", 1);
                return;
            }
        } catch (EvaluationException | StackOverflowError fault) {
            String reason = fault instanceof EvaluationException
                    ? String.valueOf(fault.getMessage())
                    : "it is nested too deeply";
            if (meter.steps() - steps > allowed) {
                rule.overran(reason);
            }
            findings.notEvaluated(rule.code, reason, 1);
            return;
        }
        meter.start(allowed);
        report(rule, subject, message);
    }

    /** Computes what a rule needs, and notes the rule as not evaluated if that fails. */
    void attempt(RuleState rule, Runnable computation) {
        decide(
                rule,
                null,
                () -> {
                    computation.run();
                    return false;
                },
                display -> "");
    }

    private void report(
            RuleState rule, EntityValue.@Nullable Stored subject, Function<ValueFormatter, String> message) {
        ValueFormatter display = new ValueFormatter(evaluator.population);
        String text;
        try {
            text = findings.keeps(rule.code) ? message.apply(display) : "";
        } catch (EvaluationException | StackOverflowError fault) {
            text = "the rule " + rule.code + " is broken";
        }
        Severity severity = advisory.test(rule.code) ? Severity.WARNING : Severity.ERROR;
        EntityValue.Stored place = subject != null ? subject : display.firstInstance();
        if (place == null) {
            findings.add(severity, rule.kind, rule.code, text, null, Position.NONE);
            return;
        }
        Instance instance = evaluator.population.instance(place);
        String about = subject == null ? text : instance.about(text);
        findings.add(severity, rule.kind, rule.code, about, instance.id(), instance.position());
    }
}
