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

/** A compiled rule of a WHERE clause, of an entity, a type or a global rule. */
final class WhereRule {
    final RuleState rule;
    private final Evaluator evaluator;
    private final Expression condition;
    private final LexicalScope names;
    private final CompiledExpression node;
    private final @Nullable MessageTemplate message;

    WhereRule(String declaration, DomainRule syntax, Finding.Kind kind, LexicalScope names, Evaluator evaluator) {
        this.rule = new RuleState(declaration, syntax.label(), kind);
        this.evaluator = evaluator;
        this.condition = syntax.condition();
        this.names = names;
        this.node = evaluator.compiler.compile(condition, names);
        String remark = syntax.message();
        this.message = remark == null ? null : new MessageTemplate(remark, names, evaluator.compiler);
    }

    /** Checks the value that is SELF. The place says where in the subject that is, if not the subject itself. */
    void check(RuleRunner judge, EntityValue.Stored subject, Object self, String place) {
        CallFrame frame = new CallFrame(names.unit.size(), self, null);
        judge.decide(rule, subject, () -> isBroken(frame), display -> place + describe(frame, display));
    }

    boolean isBroken(CallFrame frame) {
        return RuntimeValues.truth(node.value(frame)) == Logical.FALSE;
    }

    String describe(CallFrame frame, ValueFormatter display) {
        return message != null
                ? message.fill(frame, display)
                : rule.code + " is broken: " + new FailureExplanation(evaluator, display).of(condition, names, frame);
    }
}
