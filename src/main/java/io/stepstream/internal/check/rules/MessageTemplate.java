package io.stepstream.internal.check.rules;

import io.stepstream.diagnostic.SchemaException;
import io.stepstream.internal.check.interpreter.CallFrame;
import io.stepstream.internal.check.interpreter.CompiledExpression;
import io.stepstream.internal.check.interpreter.ExpressionCompiler;
import io.stepstream.internal.check.interpreter.LexicalScope;
import io.stepstream.internal.express.ExpressParser;
import io.stepstream.internal.express.Expression;
import io.stepstream.internal.express.SourceText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rule's message, taken from the remark (EXPRESS comment) above the rule. Each expression in braces is replaced by
 * its value.
 */
final class MessageTemplate {
    private final List<String> texts = new ArrayList<>();
    private final List<CompiledExpression> values = new ArrayList<>();

    /**
     * Compiles the template. This may add slots to the scope's frame, so it must happen before such a frame is created.
     */
    MessageTemplate(String remark, LexicalScope scope, ExpressionCompiler compiler) {
        int done = 0;
        for (int open = remark.indexOf('{'); open >= 0; open = remark.indexOf('{', open + 1)) {
            int close = remark.indexOf('}', open);
            Expression expression = close < 0 || open < done ? null : parse(remark.substring(open + 1, close));
            if (expression != null) {
                texts.add(remark.substring(done, open));
                values.add(compiler.compile(expression, scope));
                done = close + 1;
            }
        }
        texts.add(remark.substring(done));
    }

    String format(CallFrame frame, ValueFormatter formatter) {
        StringBuilder message = new StringBuilder(texts.get(0));
        for (int i = 0; i < values.size(); i++) {
            message.append(formatter.format(values.get(i).evaluate(frame))).append(texts.get(i + 1));
        }
        return message.toString();
    }

    /** Returns null if the text is not an expression: in a third-party schema, braces may be ordinary text. */
    private static @Nullable Expression parse(String text) {
        try {
            return ExpressParser.parseExpression(new SourceText("message", text));
        } catch (SchemaException e) {
            return null;
        }
    }
}
