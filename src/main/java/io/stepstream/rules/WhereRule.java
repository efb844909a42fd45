package io.stepstream.rules;

import io.stepstream.diagnostic.Finding;
import io.stepstream.express.DomainRule;
import io.stepstream.express.Expression;
import io.stepstream.express.Expression.Logical;
import org.jspecify.annotations.Nullable;

/** A compiled rule of a WHERE clause, of an entity, a type or a global rule. */
final class WhereRule {
    final Rule rule;
    private final Evaluator evaluator;
    private final Expression condition;
    private final Names names;
    private final Node node;
    private final @Nullable Message message;

    WhereRule(String declaration, DomainRule syntax, Finding.Kind kind, Names names, Evaluator evaluator) {
        this.rule = new Rule(declaration, syntax.label(), kind);
        this.evaluator = evaluator;
        this.condition = syntax.condition();
        this.names = names;
        this.node = evaluator.compiler.compile(condition, names);
        String remark = syntax.message();
        this.message = remark == null ? null : new Message(remark, names, evaluator.compiler);
    }

    /** Checks the value that is SELF. The place says where in the subject that is, if not the subject itself. */
    void check(Judge judge, EntityValue.Stored subject, Object self, String place) {
        Frame frame = new Frame(names.unit.size(), self, null);
        judge.decide(rule, subject, () -> isBroken(frame), display -> place + describe(frame, display));
    }

    boolean isBroken(Frame frame) {
        return Values.truth(node.value(frame)) == Logical.FALSE;
    }

    String describe(Frame frame, Display display) {
        return message != null
                ? message.fill(frame, display)
                : rule.code + " is broken: " + new Explanation(evaluator, display).of(condition, names, frame);
    }
}
