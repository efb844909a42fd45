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

/** The bounds of an inverse attribute (9.2.1.3). */
final class InverseRule {
    private final Evaluator evaluator;
    private final Attribute attribute;
    private final RuleState rule;
    private final int least;
    private final int most;
    private final LexicalScope names;
    private final @Nullable MessageTemplate message;

    InverseRule(Attribute attribute, Evaluator evaluator) {
        this.evaluator = evaluator;
        this.attribute = attribute;
        this.rule = new RuleState(attribute.owner().name(), attribute.name(), Finding.Kind.INVERSE);
        this.least = attribute.type() instanceof AggregateType aggregate ? aggregate.minSize() : 1;
        this.most = attribute.type() instanceof AggregateType aggregate ? aggregate.maxSize() : 1;
        this.names = new LexicalScope(attribute.owner().scope(), attribute.owner());
        String remark = ((AttributeSyntax.Inverse) attribute.syntax()).message();
        this.message = remark == null ? null : new MessageTemplate(remark, names, evaluator.compiler);
    }

    boolean canFail() {
        return least > 0 || most < Integer.MAX_VALUE;
    }

    void check(RuleRunner judge, EntityValue.Stored subject) {
        judge.decide(
                rule,
                subject,
                () -> {
                    int count = evaluator.usage.inverse(subject, attribute).size();
                    return count < least || count > most;
                },
                display -> describe(subject, display));
    }

    private String describe(EntityValue.Stored subject, ValueFormatter display) {
        if (message != null) {
            return message.fill(new CallFrame(names.unit.size(), subject, null), display);
        }
        AggregateValue users = evaluator.usage.inverse(subject, attribute);
        Type user = attribute.type() instanceof AggregateType aggregate ? aggregate.member() : attribute.type();
        String wanted =
                least == most ? "exactly " + most : users.size() < least ? "at least " + least : "at most " + most;
        return "it is the " + Objects.requireNonNull(attribute.forward()).name() + " of "
                + Messages.count(users.size(), "instance") + " of " + user.describe()
                + (users.size() == 0 ? "" : " " + display.of(users)) + ", but " + attribute.name() + " needs " + wanted;
    }
}
