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
public final class Routine implements LexicalScope.Symbol {
    private record Code(
            LexicalScope scope,
            List<LexicalScope.Variable> parameters,
            CompiledStatement body,
            TypeCoercion.Converter resultConverter) {}

    private final Evaluator evaluator;
    private final Declaration declaration;
    private final List<Declaration.Parameter> parameters;
    private final Declaration.Body body;
    private final LexicalScope declaringScope;
    private final @Nullable SearchOnlyParameter searchOnlyParameter;
    private @Nullable Code code;

    Routine(Evaluator evaluator, Declaration declaration, LexicalScope declaringScope) {
        this.evaluator = evaluator;
        this.declaration = declaration;
        this.declaringScope = declaringScope;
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
        searchOnlyParameter =
                analysis == null ? null : new SearchOnlyParameter(evaluator, this, analysis, parameters.size());
    }

    static @Nullable Object[] evaluateArguments(CompiledExpression[] arguments, CallFrame frame) {
        @Nullable Object[] values = new Object[arguments.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = arguments[i].evaluate(frame);
        }
        return values;
    }

    List<Declaration.Parameter> parameters() {
        return parameters;
    }

    @Nullable
    SearchOnlyParameter searchOnlyParameter() {
        return searchOnlyParameter;
    }

    /** Compiles a call of this function from the scope {@code from}. */
    CompiledExpression compileCall(CompiledExpression[] arguments, LexicalScope from, Span at) {
        requireArgumentCount(arguments.length, at);
        if (isLocal()) {
            return frame -> run(evaluateArguments(arguments, frame), outerFrame(frame, from), null).result;
        } else if (searchOnlyParameter != null) {
            return frame -> searchOnlyParameter.call(evaluateArguments(arguments, frame));
        }
        return frame -> {
            @Nullable Object[] values = evaluateArguments(arguments, frame);
            return areCacheable(values)
                    ? evaluator.cache.getOrCompute(
                            new ResultCache.Key(this, values), () -> run(values, null, null).result)
                    : run(values, null, null).result;
        };
    }

    void requireArgumentCount(int count, Span at) {
        if (count != parameters.size()) {
            throw new EvaluationException(
                    at, declaration.name().text() + " is called with " + Messages.count(count, "argument"));
        }
    }

    /** Returns the frame of the routine in which this one is declared, or null if this one is not local. */
    @Nullable
    CallFrame outerFrame(CallFrame caller, LexicalScope from) {
        return isLocal() ? caller.enclosing(from.unit.level - declaringScope.unit.level) : null;
    }

    /** Runs the routine and returns its final frame, whose first slots are the parameters. */
    public CallFrame run(@Nullable Object[] arguments, @Nullable CallFrame outer, @Nullable FailureTrace trace) {
        Code compiled = code != null ? code : compile();
        CallFrame frame = new CallFrame(compiled.scope().unit.slotCount(), null, outer);
        frame.trace = trace;
        System.arraycopy(arguments, 0, frame.slots, 0, arguments.length);
        for (int i = 0; i < arguments.length; i++) {
            frame.slots[i] = compiled.parameters().get(i).converter().apply(arguments[i], frame);
        }
        evaluator.budget.enterCall();
        compiled.body().run(frame);
        evaluator.budget.leaveCall();
        frame.result = compiled.resultConverter().apply(frame.result, frame);
        return frame;
    }

    /** Compiles the routine if necessary, and returns its scope with all parameters and local variables declared. */
    public LexicalScope ensureCompiled() {
        return (code != null ? code : compile()).scope();
    }

    /**
     * Returns whether this routine is declared inside another. It can then read that routine's variables, so its
     * results are never cached.
     */
    public boolean isLocal() {
        return declaringScope.unit.level > 0;
    }

    private static boolean areCacheable(@Nullable Object[] arguments) {
        for (Object argument : arguments) {
            if (argument instanceof EntityValue.Constructed
                    || RuntimeValues.unwrap(argument) instanceof AggregateValue) {
                return false;
            }
        }
        return true;
    }

    private Code compile() {
        LexicalScope scope = declaringScope.inRoutine(this);
        // The bounds of one parameter may name the others, so all are declared before any converter is compiled.
        for (Declaration.Parameter parameter : parameters) {
            scope.declare(parameter.name(), scope.resolve(parameter.type()), TypeCoercion.IDENTITY);
        }
        List<LexicalScope.Variable> variables = new ArrayList<>();
        for (Declaration.Parameter parameter : parameters) {
            Type type = scope.resolve(parameter.type());
            variables.add(new LexicalScope.Variable(scope.unit, variables.size(), type, converterTo(type, scope)));
            scope.define(parameter.name(), variables.get(variables.size() - 1));
        }
        if (declaration instanceof Declaration.Rule rule) {
            for (Identifier name : rule.entities()) {
                Entity entity = evaluator.compiler.references.findEntity(name.text(), scope);
                if (entity != null) {
                    scope.define(name.text(), new LexicalScope.Extent(entity));
                }
            }
        }
        List<Statement> statements = declareLocals(scope);
        statements.addAll(body.statements());
        Type result = declaration instanceof Declaration.Function function ? scope.resolve(function.result()) : null;
        code = new Code(
                scope,
                variables,
                new StatementCompiler(evaluator).block(statements, scope),
                converterTo(result, scope));
        return code;
    }

    /** Declares the local constants, routines and variables, and returns the assignments of their initial values. */
    private List<Statement> declareLocals(LexicalScope scope) {
        List<Declaration.Variable> locals = new ArrayList<>();
        for (Declaration local : body.declarations()) {
            if (local instanceof Declaration.Constant constant) {
                locals.add(new Declaration.Variable(constant.name().text(), constant.type(), constant.value()));
            } else if (local instanceof Declaration.Function || local instanceof Declaration.Procedure) {
                scope.define(local.name().text(), new Routine(evaluator, local, scope));
            }
        }
        locals.addAll(body.variables());
        List<Statement> assignments = new ArrayList<>();
        for (Declaration.Variable local : locals) {
            Type type = scope.resolve(local.type());
            scope.declare(local.name(), type, converterTo(type, scope));
            Expression initial = local.initial();
            if (initial != null) {
                assignments.add(
                        new Statement.Assignment(new Expression.Reference(local.name(), initial.span()), initial));
            }
        }
        return assignments;
    }

    private TypeCoercion.Converter converterTo(@Nullable Type type, LexicalScope scope) {
        return TypeCoercion.converterTo(type, scope, evaluator.compiler);
    }
}
