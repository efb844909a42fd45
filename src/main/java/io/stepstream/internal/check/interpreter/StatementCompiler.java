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

    CompiledStatement block(List<Statement> statements, LexicalScope scope) {
        CompiledStatement[] steps = new CompiledStatement[statements.size()];
        Arrays.setAll(steps, i -> compile(statements.get(i), scope));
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

    private CompiledStatement compile(Statement statement, LexicalScope scope) {
        try {
            return translate(statement, scope);
        } catch (EvaluationException failure) {
            return frame -> {
                throw failure;
            };
        }
    }

    private CompiledStatement translate(Statement statement, LexicalScope scope) {
        if (statement instanceof Statement.Assignment assignment) {
            return assignment(assignment, scope);
        } else if (statement instanceof Statement.If test) {
            return ifStatement(test, scope);
        } else if (statement instanceof Statement.Return end) {
            return returnStatement(end.value(), scope);
        } else if (statement instanceof Statement.Repeat loop) {
            return repeat(loop, scope);
        } else if (statement instanceof Statement.Case choice) {
            return caseStatement(choice, scope);
        } else if (statement instanceof Statement.Compound compound) {
            return block(compound.body(), scope);
        } else if (statement instanceof Statement.ProcedureCall call) {
            return procedureCall(call, scope);
        } else if (statement instanceof Statement.Alias alias) {
            LexicalScope inner = scope.nested();
            inner.define(alias.variable(), new LexicalScope.Alias(alias.target(), scope));
            return block(alias.body(), inner);
        }
        CompiledStatement.Flow flow =
                statement instanceof Statement.Escape ? CompiledStatement.Flow.ESCAPE : CompiledStatement.Flow.SKIP;
        return frame -> flow;
    }

    private CompiledStatement assignment(Statement.Assignment assignment, LexicalScope scope) {
        CompiledExpression value = compiler.compile(assignment.value(), scope);
        AssignmentTarget target = AssignmentTarget.of(assignment.target(), scope, evaluator);
        boolean yieldsFalse = isFalse(assignment.value());
        return frame -> {
            if (yieldsFalse && frame.trace != null) {
                frame.trace.recordFalse(frame);
            }
            target.assign(frame, value.evaluate(frame));
            return CompiledStatement.Flow.NEXT;
        };
    }

    private CompiledStatement ifStatement(Statement.If test, LexicalScope scope) {
        CompiledExpression condition = compiler.compile(test.condition(), scope);
        CompiledStatement then = block(test.then(), scope);
        CompiledStatement otherwise = block(test.otherwise(), scope);
        return frame -> {
            CompiledStatement taken =
                    RuntimeValues.asLogical(condition.evaluate(frame)) == Logical.TRUE ? then : otherwise;
            if (frame.trace != null) {
                frame.trace.lastCondition = test.condition();
            }
            return taken.run(frame);
        };
    }

    private CompiledStatement returnStatement(@Nullable Expression expression, LexicalScope scope) {
        CompiledExpression value =
                expression == null ? new CompiledExpression.Constant(null) : compiler.compile(expression, scope);
        boolean yieldsFalse = isFalse(expression);
        return frame -> {
            frame.result = value.evaluate(frame);
            if (frame.trace != null && yieldsFalse) {
                frame.trace.recordFalse(frame);
            } else if (frame.trace != null) {
                frame.trace.returned = expression;
            }
            return CompiledStatement.Flow.RETURN;
        };
    }

    private CompiledStatement caseStatement(Statement.Case choice, LexicalScope scope) {
        CompiledExpression selector = compiler.compile(choice.selector(), scope);
        List<CompiledExpression> labels = new ArrayList<>();
        List<CompiledStatement> actions = new ArrayList<>();
        for (Statement.CaseAction action : choice.actions()) {
            labels.addAll(List.of(compiler.compile(action.labels(), scope)));
            actions.addAll(Collections.nCopies(action.labels().size(), compile(action.statement(), scope)));
        }
        Statement last = choice.otherwise();
        CompiledStatement otherwise = block(last == null ? List.of() : List.of(last), scope);
        return frame -> {
            Object value = selector.evaluate(frame);
            for (int i = 0; i < labels.size(); i++) {
                if (evaluator.comparison.equal(value, labels.get(i).evaluate(frame)) == Logical.TRUE) {
                    return actions.get(i).run(frame);
                }
            }
            return otherwise.run(frame);
        };
    }

    private CompiledStatement repeat(Statement.Repeat loop, LexicalScope scope) {
        Statement.Increment count = loop.increment();
        LexicalScope inner = scope.nested();
        int slot = count == null
                ? -1
                : inner.declare(count.variable(), null, TypeCoercion.IDENTITY).slot();
        CompiledStatement iteration = iteration(loop, inner);
        CompiledExpression from = compileOrDefault(count == null ? null : count.from(), scope, 1L);
        CompiledExpression to = compileOrDefault(count == null ? null : count.to(), scope, Long.MAX_VALUE);
        CompiledExpression by = compileOrDefault(count == null ? null : count.by(), scope, 1L);
        return frame -> {
            Number next = RuntimeValues.asNumber(from.evaluate(frame));
            Number last = RuntimeValues.asNumber(to.evaluate(frame));
            Number step = RuntimeValues.asNumber(by.evaluate(frame));
            if (last == null || step == null || step.doubleValue() == 0) {
                return CompiledStatement.Flow.NEXT;
            }
            while (next != null && (last.doubleValue() - next.doubleValue()) * step.doubleValue() >= 0) {
                evaluator.budget.spend(1);
                if (slot >= 0) {
                    frame.slots[slot] = next;
                }
                CompiledStatement.Flow flow = iteration.run(frame);
                if (flow != CompiledStatement.Flow.NEXT) {
                    return flow == CompiledStatement.Flow.RETURN ? flow : CompiledStatement.Flow.NEXT;
                }
                next = (Number) Arithmetic.apply(Operator.PLUS, next, step);
            }
            return CompiledStatement.Flow.NEXT;
        };
    }

    /**
     * Compiles one iteration of a loop, with its WHILE and UNTIL conditions. It returns NEXT if the loop may continue.
     */
    private CompiledStatement iteration(Statement.Repeat loop, LexicalScope scope) {
        CompiledExpression before = compileOrDefault(loop.whileCondition(), scope, Logical.TRUE);
        CompiledExpression after = compileOrDefault(loop.untilCondition(), scope, Logical.FALSE);
        CompiledStatement body = block(loop.body(), scope);
        return frame -> {
            CompiledStatement.Flow flow = RuntimeValues.asLogical(before.evaluate(frame)) == Logical.TRUE
                    ? body.run(frame)
                    : CompiledStatement.Flow.ESCAPE;
            if (flow == CompiledStatement.Flow.ESCAPE || flow == CompiledStatement.Flow.RETURN) {
                return flow;
            }
            return RuntimeValues.asLogical(after.evaluate(frame)) == Logical.TRUE
                    ? CompiledStatement.Flow.ESCAPE
                    : CompiledStatement.Flow.NEXT;
        };
    }

    private CompiledStatement procedureCall(Statement.ProcedureCall call, LexicalScope scope) {
        CompiledExpression[] arguments = compiler.compile(call.arguments(), scope);
        if (arguments.length == (call.name().equals("insert") ? 3 : call.name().equals("remove") ? 2 : -1)) {
            return insertOrRemove(AssignmentTarget.of(call.arguments().get(0), scope, evaluator), arguments);
        }
        ScopedDeclaration<Declaration.Procedure> declared = scope.schemaScope.procedure(call.name());
        Routine procedure = scope.find(call.name()) instanceof Routine local
                ? local
                : declared == null ? null : evaluator.routine(declared);
        if (procedure == null) {
            throw new EvaluationException(call.span(), "the procedure " + call.name() + " is not declared");
        }
        procedure.requireArgumentCount(arguments.length, call.span());
        Map<Integer, AssignmentTarget> results = new TreeMap<>();
        for (int i = 0; i < arguments.length; i++) {
            if (procedure.parameters().get(i).byReference()) {
                results.put(i, AssignmentTarget.of(call.arguments().get(i), scope, evaluator));
            }
        }
        return frame -> {
            CallFrame calleeFrame = procedure.run(
                    Routine.evaluateArguments(arguments, frame), procedure.outerFrame(frame, scope), null);
            results.forEach((position, target) -> target.assign(frame, calleeFrame.slots[position]));
            return CompiledStatement.Flow.NEXT;
        };
    }

    /** Compiles {@code INSERT(list, member, after)} or {@code REMOVE(list, position)}. */
    private CompiledStatement insertOrRemove(AssignmentTarget target, CompiledExpression[] arguments) {
        boolean inserts = arguments.length == 3;
        return frame -> {
            AggregateValue list = RuntimeValues.asAggregate(arguments[0].evaluate(frame));
            Number position = RuntimeValues.asNumber(arguments[arguments.length - 1].evaluate(frame));
            if (list == null
                    || position == null
                    || position.longValue() < (inserts ? 0 : 1)
                    || position.longValue() > list.size()) {
                throw new EvaluationException("it inserts or removes outside a list");
            }
            evaluator.budget.spend(list.size() / 4);
            MemberList members = new MemberList(list.size() + 1);
            for (int i = 0; i <= list.size(); i++) {
                if (i > 0 && (inserts || i != position.intValue())) {
                    members.add(list.get(i - 1));
                }
                if (inserts && i == position.intValue()) {
                    members.add(arguments[1].evaluate(frame));
                }
            }
            target.assign(frame, list.withMembers(members));
            return CompiledStatement.Flow.NEXT;
        };
    }

    private CompiledExpression compileOrDefault(@Nullable Expression expression, LexicalScope scope, Object otherwise) {
        return expression == null ? new CompiledExpression.Constant(otherwise) : compiler.compile(expression, scope);
    }

    private static boolean isFalse(@Nullable Expression expression) {
        return expression instanceof Expression.LogicalLiteral literal && literal.value() == Logical.FALSE;
    }
}
