package io.stepstream.internal.check.rules;

import io.stepstream.diagnostic.Finding;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.check.interpreter.CallFrame;
import io.stepstream.internal.check.interpreter.Evaluator;
import io.stepstream.internal.check.interpreter.LexicalScope;
import io.stepstream.internal.check.interpreter.value.AggregateValue;
import io.stepstream.internal.check.interpreter.value.EntityValue;
import io.stepstream.internal.express.AttributeSyntax;
import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.Attribute;
import io.stepstream.internal.schema.dictionary.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks the bounds of an inverse attribute, which limit how many instances may refer to an instance (9.2.1.3). */
final class InverseRule {
    private final Evaluator evaluator;
    private final Attribute attribute;
    private final RuleState rule;
    private final int minUsers;
    private final int maxUsers;
    private final LexicalScope scope;
    private final @Nullable MessageTemplate message;

    InverseRule(Attribute attribute, Evaluator evaluator) {
        this.evaluator = evaluator;
        this.attribute = attribute;
        this.rule = new RuleState(attribute.owner().name(), attribute.name(), Finding.Kind.INVERSE);
        this.minUsers = attribute.type() instanceof AggregateType aggregate ? aggregate.minSize() : 1;
        this.maxUsers = attribute.type() instanceof AggregateType aggregate ? aggregate.maxSize() : 1;
        this.scope = new LexicalScope(attribute.owner().scope(), attribute.owner());
        String remark = ((AttributeSyntax.Inverse) attribute.syntax()).message();
        this.message = remark == null ? null : new MessageTemplate(remark, scope, evaluator.compiler);
    }

    boolean canFail() {
        return minUsers > 0 || maxUsers < Integer.MAX_VALUE;
    }

    void check(RuleRunner runner, EntityValue.Stored subject) {
        runner.run(
                rule,
                subject,
                () -> {
                    int count = evaluator.usedIn.inverse(subject, attribute).size();
                    return count < minUsers || count > maxUsers;
                },
                formatter -> describe(subject, formatter));
    }

    private String describe(EntityValue.Stored subject, ValueFormatter formatter) {
        if (message != null) {
            return message.format(new CallFrame(scope.unit.slotCount(), subject, null), formatter);
        }
        AggregateValue users = evaluator.usedIn.inverse(subject, attribute);
        Type user = attribute.type() instanceof AggregateType aggregate ? aggregate.member() : attribute.type();
        String requiredCount = minUsers == maxUsers
                ? "exactly " + maxUsers
                : users.size() < minUsers ? "at least " + minUsers : "at most " + maxUsers;
        return "it is the " + Objects.requireNonNull(attribute.forward()).name() + " of "
                + Messages.count(users.size(), "instance") + " of " + user.describe()
                + (users.size() == 0 ? "" : " " + formatter.format(users)) + ", but " + attribute.name() + " needs "
                + requiredCount;
    }
}
