package io.stepstream.internal.check.interpreter;

import io.stepstream.internal.check.interpreter.value.AggregateValue;
import io.stepstream.internal.check.interpreter.value.Arithmetic;
import io.stepstream.internal.check.interpreter.value.EvaluationException;
import io.stepstream.internal.check.interpreter.value.MemberList;
import io.stepstream.internal.check.interpreter.value.RuntimeValues;
import io.stepstream.internal.express.Declaration;
import io.stepstream.internal.express.Expression;
import io.stepstream.internal.express.Expression.Logical;
import io.stepstream.internal.express.Operator;
import io.stepstream.internal.express.Statement;
import io.stepstream.internal.schema.dictionary.ScopedDeclaration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Compiles statements (clause 13) and the procedures INSERT and REMOVE (clause 16). */
final class StatementCompiler {
    private final Evaluator evaluator;
    private final ExpressionCompiler compiler;

    StatementCompiler(Evaluator evaluator) {
        this.evaluator = evaluator;
        this.compiler = evaluator.compiler;
    }

    CompiledStatement block(List<Statement> statements, LexicalScope names) {
        CompiledStatement[] steps = new CompiledStatement[statements.size()];
        Arrays.setAll(steps, i -> compile(statements.get(i), names));
        if (steps.length == 1) {
            return steps[0];
        }
        return frame -> {
            for (CompiledStatement step : steps) {
                CompiledStatement.Flow flow = step.run(frame);
                if (flow != CompiledStatement.Flow.NEXT) {
                    return flow;
                }
            }
            return CompiledStatement.Flow.NEXT;
        };
    }

    private CompiledStatement compile(Statement statement, LexicalScope names) {
        try {
            return translate(statement, names);
        } catch (EvaluationException fault) {
            return frame -> {
                throw fault;
            };
        }
    }

    private CompiledStatement translate(Statement statement, LexicalScope names) {
        if (statement instanceof Statement.Assignment assignment) {
            return assignment(assignment, names);
        } else if (statement instanceof Statement.If test) {
            return test(test, names);
        } else if (statement instanceof Statement.Return end) {
            return end(end.value(), names);
        } else if (statement instanceof Statement.Repeat loop) {
            return repeat(loop, names);
        } else if (statement instanceof Statement.Case choice) {
            return choice(choice, names);
        } else if (statement instanceof Statement.Compound compound) {
            return block(compound.body(), names);
        } else if (statement instanceof Statement.ProcedureCall call) {
            return call(call, names);
        } else if (statement instanceof Statement.Alias alias) {
            LexicalScope inner = names.nested();
            inner.define(alias.variable(), new LexicalScope.Alias(alias.target(), names));
            return block(alias.body(), inner);
        }
        CompiledStatement.Flow flow =
                statement instanceof Statement.Escape ? CompiledStatement.Flow.ESCAPE : CompiledStatement.Flow.SKIP;
        return frame -> flow;
    }

    private CompiledStatement assignment(Statement.Assignment assignment, LexicalScope names) {
        CompiledExpression value = compiler.compile(assignment.value(), names);
        AssignmentTarget target = AssignmentTarget.of(assignment.target(), names, evaluator);
        boolean falsifies = isFalse(assignment.value());
        return frame -> {
            if (falsifies && frame.trace != null) {
                frame.trace.falsified(frame);
            }
            target.assign(frame, value.value(frame));
            return CompiledStatement.Flow.NEXT;
        };
    }

    private CompiledStatement test(Statement.If test, LexicalScope names) {
        CompiledExpression condition = compiler.compile(test.condition(), names);
        CompiledStatement then = block(test.then(), names);
        CompiledStatement otherwise = block(test.otherwise(), names);
        return frame -> {
            CompiledStatement taken = RuntimeValues.truth(condition.value(frame)) == Logical.TRUE ? then : otherwise;
            if (frame.trace != null) {
                frame.trace.condition = test.condition();
            }
            return taken.run(frame);
        };
    }

    private CompiledStatement end(@Nullable Expression expression, LexicalScope names) {
        CompiledExpression value =
                expression == null ? new CompiledExpression.Constant(null) : compiler.compile(expression, names);
        boolean falsifies = isFalse(expression);
        return frame -> {
            frame.result = value.value(frame);
            if (frame.trace != null && falsifies) {
                frame.trace.falsified(frame);
            } else if (frame.trace != null) {
                frame.trace.returned = expression;
            }
            return CompiledStatement.Flow.RETURN;
        };
    }

    private CompiledStatement choice(Statement.Case choice, LexicalScope names) {
        CompiledExpression selector = compiler.compile(choice.selector(), names);
        List<CompiledExpression> labels = new ArrayList<>();
        List<CompiledStatement> actions = new ArrayList<>();
        for (Statement.CaseAction action : choice.actions()) {
            labels.addAll(List.of(compiler.compile(action.labels(), names)));
            actions.addAll(Collections.nCopies(action.labels().size(), compile(action.statement(), names)));
        }
        Statement last = choice.otherwise();
        CompiledStatement otherwise = block(last == null ? List.of() : List.of(last), names);
        return frame -> {
            Object value = selector.value(frame);
            for (int i = 0; i < labels.size(); i++) {
                if (evaluator.comparison.equal(value, labels.get(i).value(frame)) == Logical.TRUE) {
                    return actions.get(i).run(frame);
                }
            }
            return otherwise.run(frame);
        };
    }

    private CompiledStatement repeat(Statement.Repeat loop, LexicalScope names) {
        Statement.Increment count = loop.increment();
        LexicalScope inner = names.nested();
        int slot = count == null
                ? -1
                : inner.declare(count.variable(), null, TypeCoercion.AS_IT_IS).slot();
        CompiledStatement round = round(loop, inner);
        CompiledExpression from = orElse(count == null ? null : count.from(), names, 1L);
        CompiledExpression to = orElse(count == null ? null : count.to(), names, Long.MAX_VALUE);
        CompiledExpression by = orElse(count == null ? null : count.by(), names, 1L);
        return frame -> {
            Number next = RuntimeValues.number(from.value(frame));
            Number last = RuntimeValues.number(to.value(frame));
            Number step = RuntimeValues.number(by.value(frame));
            if (last == null || step == null || step.doubleValue() == 0) {
                return CompiledStatement.Flow.NEXT;
            }
            while (next != null && (last.doubleValue() - next.doubleValue()) * step.doubleValue() >= 0) {
                evaluator.meter.spend(1);
                if (slot >= 0) {
                    frame.slots[slot] = next;
                }
                CompiledStatement.Flow flow = round.run(frame);
                if (flow != CompiledStatement.Flow.NEXT) {
                    return flow == CompiledStatement.Flow.RETURN ? flow : CompiledStatement.Flow.NEXT;
                }
                next = (Number) Arithmetic.apply(Operator.PLUS, next, step);
            }
            return CompiledStatement.Flow.NEXT;
        };
    }

    /** One round of a loop, which ends in NEXT if another may follow. */
    private CompiledStatement round(Statement.Repeat loop, LexicalScope names) {
        CompiledExpression before = orElse(loop.whileCondition(), names, Logical.TRUE);
        CompiledExpression after = orElse(loop.untilCondition(), names, Logical.FALSE);
        CompiledStatement body = block(loop.body(), names);
        return frame -> {
            CompiledStatement.Flow flow = RuntimeValues.truth(before.value(frame)) == Logical.TRUE
                    ? body.run(frame)
                    : CompiledStatement.Flow.ESCAPE;
            if (flow == CompiledStatement.Flow.ESCAPE || flow == CompiledStatement.Flow.RETURN) {
                return flow;
            }
            return RuntimeValues.truth(after.value(frame)) == Logical.TRUE
                    ? CompiledStatement.Flow.ESCAPE
                    : CompiledStatement.Flow.NEXT;
        };
    }

    private CompiledStatement call(Statement.ProcedureCall call, LexicalScope names) {
        CompiledExpression[] arguments = compiler.compile(call.arguments(), names);
        if (arguments.length == (call.name().equals("insert") ? 3 : call.name().equals("remove") ? 2 : -1)) {
            return listEdit(AssignmentTarget.of(call.arguments().get(0), names, evaluator), arguments);
        }
        ScopedDeclaration<Declaration.Procedure> declared = names.scope.procedure(call.name());
        Routine procedure = names.find(call.name()) instanceof Routine local
                ? local
                : declared == null ? null : evaluator.routine(declared);
        if (procedure == null) {
            throw new EvaluationException(call.span(), "the procedure " + call.name() + " is not declared");
        }
        procedure.requireCount(arguments.length, call.span());
        Map<Integer, AssignmentTarget> results = new TreeMap<>();
        for (int i = 0; i < arguments.length; i++) {
            if (procedure.parameters().get(i).byReference()) {
                results.put(i, AssignmentTarget.of(call.arguments().get(i), names, evaluator));
            }
        }
        return frame -> {
            CallFrame done = procedure.run(Routine.values(arguments, frame), procedure.outerOf(frame, names), null);
            results.forEach((position, target) -> target.assign(frame, done.slots[position]));
            return CompiledStatement.Flow.NEXT;
        };
    }

    /** INSERT(list, member, after) and REMOVE(list, position). */
    private CompiledStatement listEdit(AssignmentTarget target, CompiledExpression[] arguments) {
        boolean inserts = arguments.length == 3;
        return frame -> {
            AggregateValue list = RuntimeValues.aggregate(arguments[0].value(frame));
            Number place = RuntimeValues.number(arguments[arguments.length - 1].value(frame));
            if (list == null
                    || place == null
                    || place.longValue() < (inserts ? 0 : 1)
                    || place.longValue() > list.size()) {
                throw new EvaluationException("it inserts or removes outside a list");
            }
            evaluator.meter.spend(list.size() / 4);
            MemberList members = new MemberList(list.size() + 1);
            for (int i = 0; i <= list.size(); i++) {
                if (i > 0 && (inserts || i != place.intValue())) {
                    members.add(list.get(i - 1));
                }
                if (inserts && i == place.intValue()) {
                    members.add(arguments[1].value(frame));
                }
            }
            target.assign(frame, list.with(members));
            return CompiledStatement.Flow.NEXT;
        };
    }

    private CompiledExpression orElse(@Nullable Expression expression, LexicalScope names, Object otherwise) {
        return expression == null ? new CompiledExpression.Constant(otherwise) : compiler.compile(expression, names);
    }

    private static boolean isFalse(@Nullable Expression expression) {
        return expression instanceof Expression.LogicalLiteral literal && literal.value() == Logical.FALSE;
    }
}
