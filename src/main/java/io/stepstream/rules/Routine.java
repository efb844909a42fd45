package io.stepstream.rules;

import io.stepstream.diagnostic.Wording;
import io.stepstream.express.Declaration;
import io.stepstream.express.Expression;
import io.stepstream.express.Name;
import io.stepstream.express.Span;
import io.stepstream.express.Statement;
import io.stepstream.schema.Entity;
import io.stepstream.schema.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function, a procedure or the body of a global rule (9.5, 9.6). It is compiled when it is first run. */
final class Routine implements Names.Meaning {
    private record Code(Names names, List<Names.Variable> parameters, Step body, Conformance.Fit result) {}

    private final Evaluator evaluator;
    private final Declaration declaration;
    private final List<Declaration.Parameter> parameters;
    private final Declaration.Body body;
    private final Names around;
    private final @Nullable ProbedParameter probed;
    private @Nullable Code code;

    Routine(Evaluator evaluator, Declaration declaration, Names around) {
        this.evaluator = evaluator;
        this.declaration = declaration;
        this.around = around;
        ProbeAnalysis analysis = null;
        if (declaration instanceof Declaration.Function function) {
            parameters = function.parameters();
            body = function.body();
            analysis = isLocal() ? null : ProbeAnalysis.of(function);
        } else if (declaration instanceof Declaration.Procedure procedure) {
            parameters = procedure.parameters();
            body = procedure.body();
        } else {
            parameters = List.of();
            body = ((Declaration.Rule) declaration).body();
        }
        probed = analysis == null ? null : new ProbedParameter(evaluator, this, analysis, parameters.size());
    }

    static @Nullable Object[] values(Node[] arguments, Frame frame) {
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
    ProbedParameter probed() {
        return probed;
    }

    /** Compiles a call of this function from a place with these names. */
    Node call(Node[] arguments, Names from, Span at) {
        requireCount(arguments.length, at);
        if (isLocal()) {
            return frame -> run(values(arguments, frame), outerOf(frame, from), null).result;
        } else if (probed != null) {
            return frame -> probed.call(values(arguments, frame));
        }
        return frame -> {
            @Nullable Object[] values = values(arguments, frame);
            return canRecur(values)
                    ? evaluator.memo.recall(new Memo.Key(this, values), () -> run(values, null, null).result)
                    : run(values, null, null).result;
        };
    }

    void requireCount(int count, Span at) {
        if (count != parameters.size()) {
            throw new Fault(at, declaration.name().text() + " is called with " + Wording.count(count, "argument"));
        }
    }

    /** The frame that a local algorithm's own hangs on, given the caller's. */
    @Nullable
    Frame outerOf(Frame caller, Names from) {
        return isLocal() ? caller.up(from.unit.level - around.unit.level) : null;
    }

    /** Returns the frame as the run left it, whose first slots are the parameters. */
    Frame run(@Nullable Object[] arguments, @Nullable Frame outer, @Nullable Trace trace) {
        Code ready = code != null ? code : compile();
        Frame frame = new Frame(ready.names().unit.size(), null, outer);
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
    Names prepare() {
        return (code != null ? code : compile()).names();
    }

    /** One that is declared in another may read that one's variables, so its results are never kept. */
    boolean isLocal() {
        return around.unit.level > 0;
    }

    private static boolean canRecur(@Nullable Object[] arguments) {
        for (Object argument : arguments) {
            if (argument instanceof EntityValue.Built || Values.plain(argument) instanceof Aggregate) {
                return false;
            }
        }
        return true;
    }

    private Code compile() {
        Names names = around.inRoutine(this);
        // The bounds of one parameter may name the others, so all have their slots before any is fitted.
        for (Declaration.Parameter parameter : parameters) {
            names.declare(parameter.name(), names.resolve(parameter.type()), Conformance.AS_IT_IS);
        }
        List<Names.Variable> fitted = new ArrayList<>();
        for (Declaration.Parameter parameter : parameters) {
            Type type = names.resolve(parameter.type());
            fitted.add(new Names.Variable(names.unit, fitted.size(), type, fit(type, names)));
            names.define(parameter.name(), fitted.get(fitted.size() - 1));
        }
        if (declaration instanceof Declaration.Rule rule) {
            for (Name name : rule.entities()) {
                Entity entity = evaluator.compiler.references.entity(name.text(), names);
                if (entity != null) {
                    names.define(name.text(), new Names.Extent(entity));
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
    private List<Statement> declareLocals(Names names) {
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

    private Conformance.Fit fit(@Nullable Type type, Names names) {
        return Conformance.to(type, names, evaluator.compiler);
    }
}
