package io.stepstream.rules;

import io.stepstream.express.Expression;
import io.stepstream.express.Expression.Logical;
import io.stepstream.express.Operator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Says why a rule without a message of its own is FALSE: the part that was, and the values in that part. */
final class Explanation {
    private static final int LONGEST_QUOTE = 220;
    private static final int MOST_VALUES = 4;
    private static final int MOST_CALLS = 2;
    private static final Pattern REMARK = Pattern.compile("(?s)\\(\\*.*?\\*\\)|--[^\\n']*\\n");
    private static final Pattern SCHEMA_PREFIX = Pattern.compile("'\\w+\\.(?:' ?\\+ ?')?(?=[A-Z])");
    private static final Pattern BREAK_IN_PATH = Pattern.compile("('[^']*')|(?<=\\\\|[a-z\\]]\\.) ");

    private final Evaluator evaluator;
    private final Display display;

    Explanation(Evaluator evaluator, Display display) {
        this.evaluator = evaluator;
        this.display = display;
    }

    /** The expression has been compiled in these names, and is FALSE in the frame. */
    String of(Expression expression, Names names, Frame frame) {
        return of(expression, names, frame, 0);
    }

    private String of(Expression expression, Names names, Frame frame, int calls) {
        if (expression instanceof Expression.Binary both && both.operator() == Operator.AND) {
            boolean left = Values.truth(value(both.left(), frame)) == Logical.FALSE;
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
        Trace trace = new Trace();
        Object[] arguments = Syntax.children(expression).stream()
                .map(part -> value(part, frame))
                .toArray();
        Frame run = function.run(arguments, null, trace);
        Expression returned = trace.returned;
        if (returned != null && !(returned instanceof Expression.Reference)) {
            return statement + ", because " + of(returned, function.prepare(), run, calls + 1);
        }
        return statement + (trace.cause == null ? values(expression, frame) : because(trace.cause));
    }

    private String because(Trace.@Nullable Cause cause) {
        if (cause == null) {
            return "";
        }
        return (cause.member() == null ? "" : " at " + display.withType(cause.member())) + ", because "
                + quote(cause.condition()) + " is " + display.of(value(cause.condition(), cause.frame()))
                + values(cause.condition(), cause.frame());
    }

    private String values(Expression expression, Frame frame) {
        Set<String> values = new LinkedHashSet<>();
        for (Expression part : Syntax.children(expression)) {
            collect(part, frame, values);
        }
        return values.isEmpty() ? "" : "; " + String.join(", ", values);
    }

    private void collect(Expression part, Frame frame, Set<String> values) {
        Expression typed = Syntax.argumentOf(part, "typeof");
        Expression counted = Syntax.argumentOf(part, "sizeof");
        if (values.size() >= MOST_VALUES || evaluator.compiler.nodeOf(part) instanceof Node.Constant) {
            return;
        } else if (typed != null) {
            values.add(quote(typed) + " is " + display.withType(value(typed, frame)));
        } else if (part instanceof Expression.Query) {
            Aggregate found = Values.aggregate(value(part, frame));
            values.add("the query finds " + (found == null || found.size() == 0 ? "nothing" : display.of(found)));
        } else if (counted != null
                || Syntax.argumentOf(part, "exists") != null
                || part instanceof Expression.Binary
                || part instanceof Expression.Unary
                || part instanceof Expression.Interval) {
            Syntax.children(part).forEach(inner -> collect(inner, frame, values));
        } else {
            values.add(quote(part) + " is " + display.of(value(part, frame)));
        }
    }

    private @Nullable Object value(Expression part, Frame frame) {
        Node node = evaluator.compiler.nodeOf(part);
        return node == null ? null : node.value(frame);
    }

    private static String quote(Expression expression) {
        String text = REMARK.matcher(expression.span().text()).replaceAll(" ").replaceAll("\\s+", " ");
        text = SCHEMA_PREFIX.matcher(text).replaceAll("'").replace("( ", "(").replace(" )", ")");
        text = BREAK_IN_PATH.matcher(text).replaceAll("$1");
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    }
}
