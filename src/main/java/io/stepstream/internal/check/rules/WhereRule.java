package io.stepstream.internal.check.rules;

import io.stepstream.diagnostic.Finding;
import io.stepstream.internal.check.interpreter.CallFrame;
import io.stepstream.internal.check.interpreter.CompiledExpression;
import io.stepstream.internal.check.interpreter.Evaluator;
import io.stepstream.internal.check.interpreter.LexicalScope;
import io.stepstream.internal.check.interpreter.value.EntityValue;
import io.stepstream.internal.check.interpreter.value.RuntimeValues;
import io.stepstream.internal.express.DomainRule;
import io.stepstream.internal.express.Expression;
import io.stepstream.internal.express.Expression.Logical;
import org.jspecify.annotations.Nullable;

/**
 * One compiled condition from the WHERE clause of an entity, a type or a global rule. It is broken only if it is FALSE;
 * UNKNOWN passes.
 */
final class WhereRule {
    final RuleState rule;
    private final Evaluator evaluator;
    private final Expression condition;
    private final LexicalScope scope;
    private final CompiledExpression node;
    private final @Nullable MessageTemplate message;

    WhereRule(String declaration, DomainRule syntax, Finding.Kind kind, LexicalScope scope, Evaluator evaluator) {
        this.rule = new RuleState(declaration, syntax.label(), kind);
        this.evaluator = evaluator;
        this.condition = syntax.condition();
        this.scope = scope;
        this.node = evaluator.compiler.compile(condition, scope);
        String remark = syntax.message();
        this.message = remark == null ? null : new MessageTemplate(remark, scope, evaluator.compiler);
    }

    /**
     * Checks the rule with {@code self} as SELF. If that is a value inside the subject, {@code prefix} starts the
     * message and says where; otherwise it is empty.
     */
    void check(RuleRunner runner, EntityValue.Stored subject, Object self, String prefix) {
        CallFrame frame = new CallFrame(scope.unit.slotCount(), self, null);
        runner.run(rule, subject, () -> isBroken(frame), formatter -> prefix + describe(frame, formatter));
    }

    boolean isBroken(CallFrame frame) {
        return RuntimeValues.asLogical(node.evaluate(frame)) == Logical.FALSE;
    }

    String describe(CallFrame frame, ValueFormatter formatter) {
        return message != null
                ? message.format(frame, formatter)
                : rule.code + " is broken: "
                        + new FailureExplanation(evaluator, formatter).explain(condition, scope, frame);
    }
}
