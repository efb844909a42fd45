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

/** Says why a rule without a message of its own is FALSE: the part that was, and the values in that part. */
final class FailureExplanation {
    private static final int LONGEST_QUOTE = 220;
    private static final int MOST_VALUES = 4;
    private static final int MOST_CALLS = 2;
    private static final Pattern REMARK = Pattern.compile("(?s)\\(\\*.*?\\*\\)|--[^\\n']*\\n");
    private static final Pattern SCHEMA_PREFIX = Pattern.compile("'\\w+\\.(?:' ?\\+ ?')?(?=[A-Z])");
    private static final Pattern BREAK_IN_PATH = Pattern.compile("('[^']*')|(?<=\\\\|[a-z\\]]\\.) ");

    private final Evaluator evaluator;
    private final ValueFormatter display;

    FailureExplanation(Evaluator evaluator, ValueFormatter display) {
        this.evaluator = evaluator;
        this.display = display;
    }

    /** The expression has been compiled in these names, and is FALSE in the frame. */
    String of(Expression expression, LexicalScope names, CallFrame frame) {
        return of(expression, names, frame, 0);
    }

    private String of(Expression expression, LexicalScope names, CallFrame frame, int calls) {
        if (expression instanceof Expression.Binary both && both.operator() == Operator.AND) {
            boolean left = RuntimeValues.truth(value(both.left(), frame)) == Logical.FALSE;
            return of(left ? both.left() : both.right(), names, frame, calls);
        }
        String statement = quote(expression) + " is false";
        if (expression instanceof Expression.Reference && frame.trace != null) {
            return statement + because(frame.trace.cause);
        }
        Routine function = expression instanceof Expression.Call call && calls < MOST_CALLS
                ? evaluator.compiler.references.function(call.name(), names)
                : null;
        if (function == null || function.isLocal()) {
            return statement + values(expression, frame);
        }
        FailureTrace trace = new FailureTrace();
        Object[] arguments = SyntaxWalker.children(expression).stream()
                .map(part -> value(part, frame))
                .toArray();
        CallFrame run = function.run(arguments, null, trace);
        Expression returned = trace.returned;
        if (returned != null && !(returned instanceof Expression.Reference)) {
            return statement + ", because " + of(returned, function.prepare(), run, calls + 1);
        }
        return statement + (trace.cause == null ? values(expression, frame) : because(trace.cause));
    }

    private String because(FailureTrace.@Nullable Cause cause) {
        if (cause == null) {
            return "";
        }
        return (cause.member() == null ? "" : " at " + display.withType(cause.member())) + ", because "
                + quote(cause.condition()) + " is " + display.of(value(cause.condition(), cause.frame()))
                + values(cause.condition(), cause.frame());
    }

    private String values(Expression expression, CallFrame frame) {
        Set<String> values = new LinkedHashSet<>();
        for (Expression part : SyntaxWalker.children(expression)) {
            collect(part, frame, values);
        }
        return values.isEmpty() ? "" : "; " + String.join(", ", values);
    }

    private void collect(Expression part, CallFrame frame, Set<String> values) {
        Expression typed = SyntaxWalker.argumentOf(part, "typeof");
        Expression counted = SyntaxWalker.argumentOf(part, "sizeof");
        if (values.size() >= MOST_VALUES || evaluator.compiler.nodeOf(part) instanceof CompiledExpression.Constant) {
            return;
        } else if (typed != null) {
            values.add(quote(typed) + " is " + display.withType(value(typed, frame)));
        } else if (part instanceof Expression.Query) {
            AggregateValue found = RuntimeValues.aggregate(value(part, frame));
            values.add("the query finds " + (found == null || found.size() == 0 ? "nothing" : display.of(found)));
        } else if (counted != null
                || SyntaxWalker.argumentOf(part, "exists") != null
                || part instanceof Expression.Binary
                || part instanceof Expression.Unary
                || part instanceof Expression.Interval) {
            SyntaxWalker.children(part).forEach(inner -> collect(inner, frame, values));
        } else {
            values.add(quote(part) + " is " + display.of(value(part, frame)));
        }
    }

    private @Nullable Object value(Expression part, CallFrame frame) {
        CompiledExpression node = evaluator.compiler.nodeOf(part);
        return node == null ? null : node.value(frame);
    }

    private static String quote(Expression expression) {
        String text = REMARK.matcher(expression.span().text()).replaceAll(" ").replaceAll("\\s+", " ");
        text = SCHEMA_PREFIX.matcher(text).replaceAll("'").replace("( ", "(").replace(" )", ")");
        text = BREAK_IN_PATH.matcher(text).replaceAll("$1");
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    }
}
