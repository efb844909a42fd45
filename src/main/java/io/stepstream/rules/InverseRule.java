package io.stepstream.rules;

import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Wording;
import io.stepstream.express.AttributeSyntax;
import io.stepstream.schema.AggregateType;
import io.stepstream.schema.Attribute;
import io.stepstream.schema.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The bounds of an inverse attribute (9.2.1.3). */
final class InverseRule {
    private final Evaluator evaluator;
    private final Attribute attribute;
    private final Rule rule;
    private final int least;
    private final int most;
    private final Names names;
    private final @Nullable Message message;

    InverseRule(Attribute attribute, Evaluator evaluator) {
        this.evaluator = evaluator;
        this.attribute = attribute;
        this.rule = new Rule(attribute.owner().name(), attribute.name(), Finding.Kind.INVERSE);
        this.least = attribute.type() instanceof AggregateType aggregate ? aggregate.minSize() : 1;
        this.most = attribute.type() instanceof AggregateType aggregate ? aggregate.maxSize() : 1;
        this.names = new Names(attribute.owner().scope(), attribute.owner());
        String remark = ((AttributeSyntax.Inverse) attribute.syntax()).message();
        this.message = remark == null ? null : new Message(remark, names, evaluator.compiler);
    }

    boolean canFail() {
        return least > 0 || most < Integer.MAX_VALUE;
    }

    void check(Judge judge, EntityValue.Stored subject) {
        judge.decide(
                rule,
                subject,
                () -> {
                    int count = evaluator.usage.inverse(subject, attribute).size();
                    return count < least || count > most;
                },
                display -> describe(subject, display));
    }

    private String describe(EntityValue.Stored subject, Display display) {
        if (message != null) {
            return message.fill(new Frame(names.unit.size(), subject, null), display);
        }
        Aggregate users = evaluator.usage.inverse(subject, attribute);
        Type user = attribute.type() instanceof AggregateType aggregate ? aggregate.member() : attribute.type();
        String wanted =
                least == most ? "exactly " + most : users.size() < least ? "at least " + least : "at most " + most;
        return "it is the " + Objects.requireNonNull(attribute.forward()).name() + " of "
                + Wording.count(users.size(), "instance") + " of " + user.describe()
                + (users.size() == 0 ? "" : " " + display.of(users)) + ", but " + attribute.name() + " needs " + wanted;
    }
}
