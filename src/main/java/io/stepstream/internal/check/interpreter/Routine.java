package io.stepstream.internal.check.interpreter;

import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.check.interpreter.document.ResultCache;
import io.stepstream.internal.check.interpreter.value.AggregateValue;
import io.stepstream.internal.check.interpreter.value.EntityValue;
import io.stepstream.internal.check.interpreter.value.EvaluationException;
import io.stepstream.internal.check.interpreter.value.RuntimeValues;
import io.stepstream.internal.express.Declaration;
import io.stepstream.internal.express.Expression;
import io.stepstream.internal.express.Identifier;
import io.stepstream.internal.express.Span;
import io.stepstream.internal.express.Statement;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function, a procedure or the body of a global rule (9.5, 9.6). It is compiled when it is first run. */
public final class Routine implements LexicalScope.Meaning {
    private record Code(
            LexicalScope names,
            List<LexicalScope.Variable> parameters,
            CompiledStatement body,
            TypeCoercion.Fit result) {}

    private final Evaluator evaluator;
    private final Declaration declaration;
    private final List<Declaration.Parameter> parameters;
    private final Declaration.Body body;
    private final LexicalScope around;
    private final @Nullable SearchOnlyParameter probed;
    private @Nullable Code code;

    Routine(Evaluator evaluator, Declaration declaration, LexicalScope around) {
        this.evaluator = evaluator;
        this.declaration = declaration;
        this.around = around;
        SearchOnlyAnalysis analysis = null;
        if (declaration instanceof Declaration.Function function) {
            parameters = function.parameters();
            body = function.body();
            analysis = isLocal() ? null : SearchOnlyAnalysis.of(function);
        } else if (declaration instanceof Declaration.Procedure procedure) {
            parameters = procedure.parameters();
            body = procedure.body();
        } else {
            parameters = List.of();
            body = ((Declaration.Rule) declaration).body();
        }
        probed = analysis == null ? null : new SearchOnlyParameter(evaluator, this, analysis, parameters.size());
    }

    static @Nullable Object[] values(CompiledExpression[] arguments, CallFrame frame) {
        @Nullable Object[] values = new Object[arguments.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = arguments[i].value(frame);
        }
        return values;
    }

    List<Declaration.Parameter> parameters() {
        return parameters;
    }

    @Nullable
    SearchOnlyParameter probed() {
        return probed;
    }

    /** Compiles a call of this function from a place with these names. */
    CompiledExpression call(CompiledExpression[] arguments, LexicalScope from, Span at) {
        requireCount(arguments.length, at);
        if (isLocal()) {
            return frame -> run(values(arguments, frame), outerOf(frame, from), null).result;
        } else if (probed != null) {
            return frame -> probed.call(values(arguments, frame));
        }
        return frame -> {
            @Nullable Object[] values = values(arguments, frame);
            return canRecur(values)
                    ? evaluator.memo.recall(new ResultCache.Key(this, values), () -> run(values, null, null).result)
                    : run(values, null, null).result;
        };
    }

    void requireCount(int count, Span at) {
        if (count != parameters.size()) {
            throw new EvaluationException(
                    at, declaration.name().text() + " is called with " + Messages.count(count, "argument"));
        }
    }

    /** The frame that a local algorithm's own hangs on, given the caller's. */
    @Nullable
    CallFrame outerOf(CallFrame caller, LexicalScope from) {
        return isLocal() ? caller.up(from.unit.level - around.unit.level) : null;
    }

    /** Returns the frame as the run left it, whose first slots are the parameters. */
    public CallFrame run(@Nullable Object[] arguments, @Nullable CallFrame outer, @Nullable FailureTrace trace) {
        Code ready = code != null ? code : compile();
        CallFrame frame = new CallFrame(ready.names().unit.size(), null, outer);
        frame.trace = trace;
        System.arraycopy(arguments, 0, frame.slots, 0, arguments.length);
        for (int i = 0; i < arguments.length; i++) {
            frame.slots[i] = ready.parameters().get(i).fit().apply(arguments[i], frame);
        }
        evaluator.meter.enter();
        ready.body().run(frame);
        evaluator.meter.leave();
        frame.result = ready.result().apply(frame.result, frame);
        return frame;
    }

    /** Compiles it, and returns the names as they are at its end. */
    public LexicalScope prepare() {
        return (code != null ? code : compile()).names();
    }

    /** One that is declared in another may read that one's variables, so its results are never kept. */
    public boolean isLocal() {
        return around.unit.level > 0;
    }

    private static boolean canRecur(@Nullable Object[] arguments) {
        for (Object argument : arguments) {
            if (argument instanceof EntityValue.Built || RuntimeValues.plain(argument) instanceof AggregateValue) {
                return false;
            }
        }
        return true;
    }

    private Code compile() {
        LexicalScope names = around.inRoutine(this);
        // The bounds of one parameter may name the others, so all have their slots before any is fitted.
        for (Declaration.Parameter parameter : parameters) {
            names.declare(parameter.name(), names.resolve(parameter.type()), TypeCoercion.AS_IT_IS);
        }
        List<LexicalScope.Variable> fitted = new ArrayList<>();
        for (Declaration.Parameter parameter : parameters) {
            Type type = names.resolve(parameter.type());
            fitted.add(new LexicalScope.Variable(names.unit, fitted.size(), type, fit(type, names)));
            names.define(parameter.name(), fitted.get(fitted.size() - 1));
        }
        if (declaration instanceof Declaration.Rule rule) {
            for (Identifier name : rule.entities()) {
                Entity entity = evaluator.compiler.references.entity(name.text(), names);
                if (entity != null) {
                    names.define(name.text(), new LexicalScope.Extent(entity));
                }
            }
        }
        List<Statement> statements = declareLocals(names);
        statements.addAll(body.statements());
        Type result = declaration instanceof Declaration.Function function ? names.resolve(function.result()) : null;
        code = new Code(names, fitted, new StatementCompiler(evaluator).block(statements, names), fit(result, names));
        return code;
    }

    /** Returns the assignments of their initial values. */
    private List<Statement> declareLocals(LexicalScope names) {
        List<Declaration.Variable> locals = new ArrayList<>();
        for (Declaration local : body.declarations()) {
            if (local instanceof Declaration.Constant constant) {
                locals.add(new Declaration.Variable(constant.name().text(), constant.type(), constant.value()));
            } else if (local instanceof Declaration.Function || local instanceof Declaration.Procedure) {
                names.define(local.name().text(), new Routine(evaluator, local, names));
            }
        }
        locals.addAll(body.variables());
        List<Statement> assignments = new ArrayList<>();
        for (Declaration.Variable local : locals) {
            Type type = names.resolve(local.type());
            names.declare(local.name(), type, fit(type, names));
            Expression initial = local.initial();
            if (initial != null) {
                assignments.add(
                        new Statement.Assignment(new Expression.Reference(local.name(), initial.span()), initial));
            }
        }
        return assignments;
    }

    private TypeCoercion.Fit fit(@Nullable Type type, LexicalScope names) {
        return TypeCoercion.to(type, names, evaluator.compiler);
    }
}
