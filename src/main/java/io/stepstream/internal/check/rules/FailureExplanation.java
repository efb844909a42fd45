package io.stepstream.internal.check.rules;

import io.stepstream.internal.check.interpreter.CallFrame;
import io.stepstream.internal.check.interpreter.CompiledExpression;
import io.stepstream.internal.check.interpreter.Evaluator;
import io.stepstream.internal.check.interpreter.FailureTrace;
import io.stepstream.internal.check.interpreter.LexicalScope;
import io.stepstream.internal.check.interpreter.Routine;
import io.stepstream.internal.check.interpreter.SyntaxWalker;
import io.stepstream.internal.check.interpreter.value.AggregateValue;
import io.stepstream.internal.check.interpreter.value.RuntimeValues;
import io.stepstream.internal.express.Expression;
import io.stepstream.internal.express.Expression.Logical;
import io.stepstream.internal.express.Operator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Explains why a rule is FALSE when the schema has no message for it. It quotes the part of the rule that is FALSE, and
 * shows the values in that part.
 */
final class FailureExplanation {
    private static final int MAX_QUOTE_LENGTH = 220;
    private static final int MAX_SHOWN_VALUES = 4;
    private static final int MAX_CALL_DEPTH = 2;
    private static final Pattern REMARK = Pattern.compile("(?s)\\(\\*.*?\\*\\)|--[^\\n']*\\n");
    private static final Pattern SCHEMA_PREFIX = Pattern.compile("'\\w+\\.(?:' ?\\+ ?')?(?=[A-Z])");
    private static final Pattern BREAK_IN_PATH = Pattern.compile("('[^']*')|(?<=\\\\|[a-z\\]]\\.) ");

    private final Evaluator evaluator;
    private final ValueFormatter formatter;

    FailureExplanation(Evaluator evaluator, ValueFormatter formatter) {
        this.evaluator = evaluator;
        this.formatter = formatter;
    }

    /** Explains an expression that was compiled in this scope and is FALSE in this frame. */
    String explain(Expression expression, LexicalScope scope, CallFrame frame) {
        return explain(expression, scope, frame, 0);
    }

    private String explain(Expression expression, LexicalScope scope, CallFrame frame, int calls) {
        if (expression instanceof Expression.Binary both && both.operator() == Operator.AND) {
            boolean left = RuntimeValues.asLogical(evaluate(both.left(), frame)) == Logical.FALSE;
            return explain(left ? both.left() : both.right(), scope, frame, calls);
        }
        String statement = quote(expression) + " is false";
        if (expression instanceof Expression.Reference && frame.trace != null) {
            return statement + describeCause(frame.trace.cause);
        }
        Routine function = expression instanceof Expression.Call call && calls < MAX_CALL_DEPTH
                ? evaluator.compiler.references.findFunction(call.name(), scope)
                : null;
        if (function == null || function.isLocal()) {
            return statement + describeOperands(expression, frame);
        }
        FailureTrace trace = new FailureTrace();
        Object[] arguments = SyntaxWalker.children(expression).stream()
                .map(part -> evaluate(part, frame))
                .toArray();
        CallFrame run = function.run(arguments, null, trace);
        Expression returned = trace.returned;
        if (returned != null && !(returned instanceof Expression.Reference)) {
            return statement + ", because " + explain(returned, function.ensureCompiled(), run, calls + 1);
        }
        return statement + (trace.cause == null ? describeOperands(expression, frame) : describeCause(trace.cause));
    }

    private String describeCause(FailureTrace.@Nullable Cause cause) {
        if (cause == null) {
            return "";
        }
        return (cause.member() == null ? "" : " at " + formatter.formatWithType(cause.member())) + ", because "
                + quote(cause.condition()) + " is " + formatter.format(evaluate(cause.condition(), cause.frame()))
                + describeOperands(cause.condition(), cause.frame());
    }

    private String describeOperands(Expression expression, CallFrame frame) {
        Set<String> values = new LinkedHashSet<>();
        for (Expression part : SyntaxWalker.children(expression)) {
            collectOperand(part, frame, values);
        }
        return values.isEmpty() ? "" : "; " + String.join(", ", values);
    }

    private void collectOperand(Expression part, CallFrame frame, Set<String> values) {
        Expression typed = SyntaxWalker.argumentOf(part, "typeof");
        Expression counted = SyntaxWalker.argumentOf(part, "sizeof");
        if (values.size() >= MAX_SHOWN_VALUES
                || evaluator.compiler.findCompiled(part) instanceof CompiledExpression.Constant) {
            return;
        } else if (typed != null) {
            values.add(quote(typed) + " is " + formatter.formatWithType(evaluate(typed, frame)));
        } else if (part instanceof Expression.Query) {
            AggregateValue found = RuntimeValues.asAggregate(evaluate(part, frame));
            values.add("the query finds " + (found == null || found.size() == 0 ? "nothing" : formatter.format(found)));
        } else if (counted != null
                || SyntaxWalker.argumentOf(part, "exists") != null
                || part instanceof Expression.Binary
                || part instanceof Expression.Unary
                || part instanceof Expression.Interval) {
            SyntaxWalker.children(part).forEach(inner -> collectOperand(inner, frame, values));
        } else {
            values.add(quote(part) + " is " + formatter.format(evaluate(part, frame)));
        }
    }

    private @Nullable Object evaluate(Expression part, CallFrame frame) {
        CompiledExpression node = evaluator.compiler.findCompiled(part);
        return node == null ? null : node.evaluate(frame);
    }

    private static String quote(Expression expression) {
        String text = REMARK.matcher(expression.span().text()).replaceAll(" ").replaceAll("\\s+", " ");
        text = SCHEMA_PREFIX.matcher(text).replaceAll("'").replace("( ", "(").replace(" )", ")");
        text = BREAK_IN_PATH.matcher(text).replaceAll("$1");
        return text.length() > MAX_QUOTE_LENGTH ? text.substring(0, MAX_QUOTE_LENGTH) + "..." : text;
    }
}
