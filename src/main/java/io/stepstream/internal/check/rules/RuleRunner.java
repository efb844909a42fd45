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
    private static final int EXTRA_STEPS_PER_INSTANCE = 20;
    private static final int GLOBAL_RULE_FACTOR = 25;

    private final Evaluator evaluator;
    private final FindingCollector findings;
    private final Predicate<String> advisory;
    private final long maxSteps;

    RuleRunner(Evaluator evaluator, FindingCollector findings, Predicate<String> advisory, Limits limits) {
        this.evaluator = evaluator;
        this.findings = findings;
        this.advisory = advisory;
        this.maxSteps = limits.get(Limit.STEPS) + (long) EXTRA_STEPS_PER_INSTANCE * evaluator.population.size();
    }

    /**
     * Runs a rule and reports it if it is broken. The subject is null for a global rule, whose finding is then placed
     * at the first instance that its message shows.
     */
    void run(
            RuleState rule,
            EntityValue.@Nullable Stored subject,
            BooleanSupplier broken,
            Function<ValueFormatter, String> message) {
        String skipReason = rule.skipReason();
        if (skipReason != null) {
            findings.addNotEvaluated(rule.code, skipReason, 1);
            return;
        }
        StepBudget budget = evaluator.budget;
        long allowed = rule.kind == Finding.Kind.GLOBAL ? maxSteps * GLOBAL_RULE_FACTOR : maxSteps;
        long steps = budget.steps();
        long unknownAccessesBefore = budget.unknownAccesses();
        budget.start(allowed);
        try {
            if (!broken.getAsBoolean()) {
                return;
            } else if (budget.unknownAccesses() > unknownAccessesBefore) {
                findings.addNotEvaluated(rule.code, "it depends on instances that the schema does not describe", 1);
                return;
            }
        } catch (EvaluationException | StackOverflowError failure) {
            String reason = failure instanceof EvaluationException
                    ? String.valueOf(failure.getMessage())
                    : "it is nested too deeply";
            if (budget.steps() - steps > allowed) {
                rule.recordOverrun(reason);
            }
            findings.addNotEvaluated(rule.code, reason, 1);
            return;
        }
        budget.start(allowed);
        report(rule, subject, message);
    }

    /** Runs a computation that a rule needs, and records the rule as not evaluated if the computation fails. */
    void tryCompute(RuleState rule, Runnable computation) {
        run(
                rule,
                null,
                () -> {
                    computation.run();
                    return false;
                },
                formatter -> "");
    }

    private void report(
            RuleState rule, EntityValue.@Nullable Stored subject, Function<ValueFormatter, String> message) {
        ValueFormatter formatter = new ValueFormatter(evaluator.population);
        String text;
        try {
            text = findings.wouldKeep(rule.code) ? message.apply(formatter) : "";
        } catch (EvaluationException | StackOverflowError failure) {
            text = "the rule " + rule.code + " is broken";
        }
        Severity severity = advisory.test(rule.code) ? Severity.WARNING : Severity.ERROR;
        EntityValue.Stored location = subject != null ? subject : formatter.firstInstance();
        if (location == null) {
            findings.add(severity, rule.kind, rule.code, text, null, Position.NONE);
            return;
        }
        Instance instance = evaluator.population.instance(location);
        String about = subject == null ? text : instance.formatMessage(text);
        findings.add(severity, rule.kind, rule.code, about, instance.id(), instance.position());
    }
}
