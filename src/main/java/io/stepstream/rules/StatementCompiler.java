package io.stepstream.rules;

import io.stepstream.express.Declaration;
import io.stepstream.express.Expression;
import io.stepstream.express.Expression.Logical;
import io.stepstream.express.Operator;
import io.stepstream.express.Statement;
import io.stepstream.schema.Declared;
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

    Step block(List<Statement> statements, Names names) {
        Step[] steps = new Step[statements.size()];
        Arrays.setAll(steps, i -> compile(statements.get(i), names));
        if (steps.length == 1) {
            return steps[0];
        }
        return frame -> {
            for (Step step : steps) {
                Step.Flow flow = step.run(frame);
                if (flow != Step.Flow.NEXT) {
                    return flow;
                }
            }
            return Step.Flow.NEXT;
        };
    }

    private Step compile(Statement statement, Names names) {
        try {
            return translate(statement, names);
        } catch (Fault fault) {
            return frame -> {
                throw fault;
            };
        }
    }

    private Step translate(Statement statement, Names names) {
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
            Names inner = names.nested();
            inner.define(alias.variable(), new Names.Alias(alias.target(), names));
            return block(alias.body(), inner);
        }
        Step.Flow flow = statement instanceof Statement.Escape ? Step.Flow.ESCAPE : Step.Flow.SKIP;
        return frame -> flow;
    }

    private Step assignment(Statement.Assignment assignment, Names names) {
        Node value = compiler.compile(assignment.value(), names);
        Target target = Target.of(assignment.target(), names, evaluator);
        boolean falsifies = isFalse(assignment.value());
        return frame -> {
            if (falsifies && frame.trace != null) {
                frame.trace.falsified(frame);
            }
            target.assign(frame, value.value(frame));
            return Step.Flow.NEXT;
        };
    }

    private Step test(Statement.If test, Names names) {
        Node condition = compiler.compile(test.condition(), names);
        Step then = block(test.then(), names);
        Step otherwise = block(test.otherwise(), names);
        return frame -> {
            Step taken = Values.truth(condition.value(frame)) == Logical.TRUE ? then : otherwise;
            if (frame.trace != null) {
                frame.trace.condition = test.condition();
            }
            return taken.run(frame);
        };
    }

    private Step end(@Nullable Expression expression, Names names) {
        Node value = expression == null ? new Node.Constant(null) : compiler.compile(expression, names);
        boolean falsifies = isFalse(expression);
        return frame -> {
            frame.result = value.value(frame);
            if (frame.trace != null && falsifies) {
                frame.trace.falsified(frame);
            } else if (frame.trace != null) {
                frame.trace.returned = expression;
            }
            return Step.Flow.RETURN;
        };
    }

    private Step choice(Statement.Case choice, Names names) {
        Node selector = compiler.compile(choice.selector(), names);
        List<Node> labels = new ArrayList<>();
        List<Step> actions = new ArrayList<>();
        for (Statement.CaseAction action : choice.actions()) {
            labels.addAll(List.of(compiler.compile(action.labels(), names)));
            actions.addAll(Collections.nCopies(action.labels().size(), compile(action.statement(), names)));
        }
        Statement last = choice.otherwise();
        Step otherwise = block(last == null ? List.of() : List.of(last), names);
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

    private Step repeat(Statement.Repeat loop, Names names) {
        Statement.Increment count = loop.increment();
        Names inner = names.nested();
        int slot = count == null
                ? -1
                : inner.declare(count.variable(), null, Conformance.AS_IT_IS).slot();
        Step round = round(loop, inner);
        Node from = orElse(count == null ? null : count.from(), names, 1L);
        Node to = orElse(count == null ? null : count.to(), names, Long.MAX_VALUE);
        Node by = orElse(count == null ? null : count.by(), names, 1L);
        return frame -> {
            Number next = Values.number(from.value(frame));
            Number last = Values.number(to.value(frame));
            Number step = Values.number(by.value(frame));
            if (last == null || step == null || step.doubleValue() == 0) {
                return Step.Flow.NEXT;
            }
            while (next != null && (last.doubleValue() - next.doubleValue()) * step.doubleValue() >= 0) {
                evaluator.meter.spend(1);
                if (slot >= 0) {
                    frame.slots[slot] = next;
                }
                Step.Flow flow = round.run(frame);
                if (flow != Step.Flow.NEXT) {
                    return flow == Step.Flow.RETURN ? flow : Step.Flow.NEXT;
                }
                next = (Number) Arithmetic.apply(Operator.PLUS, next, step);
            }
            return Step.Flow.NEXT;
        };
    }

    /** One round of a loop, which ends in NEXT if another may follow. */
    private Step round(Statement.Repeat loop, Names names) {
        Node before = orElse(loop.whileCondition(), names, Logical.TRUE);
        Node after = orElse(loop.untilCondition(), names, Logical.FALSE);
        Step body = block(loop.body(), names);
        return frame -> {
            Step.Flow flow = Values.truth(before.value(frame)) == Logical.TRUE ? body.run(frame) : Step.Flow.ESCAPE;
            if (flow == Step.Flow.ESCAPE || flow == Step.Flow.RETURN) {
                return flow;
            }
            return Values.truth(after.value(frame)) == Logical.TRUE ? Step.Flow.ESCAPE : Step.Flow.NEXT;
        };
    }

    private Step call(Statement.ProcedureCall call, Names names) {
        Node[] arguments = compiler.compile(call.arguments(), names);
        if (arguments.length == (call.name().equals("insert") ? 3 : call.name().equals("remove") ? 2 : -1)) {
            return listEdit(Target.of(call.arguments().get(0), names, evaluator), arguments);
        }
        Declared<Declaration.Procedure> declared = names.scope.procedure(call.name());
        Routine procedure = names.find(call.name()) instanceof Routine local
                ? local
                : declared == null ? null : evaluator.routine(declared);
        if (procedure == null) {
            throw new Fault(call.span(), "the procedure " + call.name() + " is not declared");
        }
        procedure.requireCount(arguments.length, call.span());
        Map<Integer, Target> results = new TreeMap<>();
        for (int i = 0; i < arguments.length; i++) {
            if (procedure.parameters().get(i).byReference()) {
                results.put(i, Target.of(call.arguments().get(i), names, evaluator));
            }
        }
        return frame -> {
            Frame done = procedure.run(Routine.values(arguments, frame), procedure.outerOf(frame, names), null);
            results.forEach((position, target) -> target.assign(frame, done.slots[position]));
            return Step.Flow.NEXT;
        };
    }

    /** INSERT(list, member, after) and REMOVE(list, position). */
    private Step listEdit(Target target, Node[] arguments) {
        boolean inserts = arguments.length == 3;
        return frame -> {
            Aggregate list = Values.aggregate(arguments[0].value(frame));
            Number place = Values.number(arguments[arguments.length - 1].value(frame));
            if (list == null
                    || place == null
                    || place.longValue() < (inserts ? 0 : 1)
                    || place.longValue() > list.size()) {
                throw new Fault("it inserts or removes outside a list");
            }
            evaluator.meter.spend(list.size() / 4);
            Members members = new Members(list.size() + 1);
            for (int i = 0; i <= list.size(); i++) {
                if (i > 0 && (inserts || i != place.intValue())) {
                    members.add(list.get(i - 1));
                }
                if (inserts && i == place.intValue()) {
                    members.add(arguments[1].value(frame));
                }
            }
            target.assign(frame, list.with(members));
            return Step.Flow.NEXT;
        };
    }

    private Node orElse(@Nullable Expression expression, Names names, Object otherwise) {
        return expression == null ? new Node.Constant(otherwise) : compiler.compile(expression, names);
    }

    private static boolean isFalse(@Nullable Expression expression) {
        return expression instanceof Expression.LogicalLiteral literal && literal.value() == Logical.FALSE;
    }
}
