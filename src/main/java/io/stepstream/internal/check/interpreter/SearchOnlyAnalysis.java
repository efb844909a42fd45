package io.stepstream.internal.check.interpreter;

import io.stepstream.internal.express.Declaration;
import io.stepstream.internal.express.Expression;
import io.stepstream.internal.express.Operator;
import io.stepstream.internal.express.Statement;
import io.stepstream.internal.express.TypeSyntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds a parameter of a recursive function that qualifies as a {@link SearchOnlyParameter}: the function only searches
 * it, and passes it on to itself. Two forms are recognised:
 *
 * <ul>
 *   <li>a set, such as the instances visited so far, that is searched as in {@code x IN parameter};
 *   <li>an instance, one of whose attributes is searched as in {@code xs * parameter.attribute}.
 * </ul>
 *
 * @param position the parameter's position, counted from 0
 * @param searches the expressions that search the parameter
 * @param searchedAttribute the expression {@code parameter.attribute} in the second form, and null in the first
 */
record SearchOnlyAnalysis(int position, Set<Expression> searches, Expression.@Nullable Member searchedAttribute) {
    /** Returns the analysis of the first parameter that qualifies, or null if none does. */
    static @Nullable SearchOnlyAnalysis of(Declaration.Function function) {
        if (!function.body().declarations().isEmpty()) {
            return null;
        }
        List<Statement> statements = SyntaxWalker.flatten(function.body().statements());
        for (Declaration.Variable local : function.body().variables()) {
            Expression initial = local.initial();
            if (initial != null) {
                statements.add(
                        new Statement.Assignment(new Expression.Reference(local.name(), initial.span()), initial));
            }
        }
        List<Expression> all = new ArrayList<>();
        for (Statement statement : statements) {
            SyntaxWalker.expressions(statement).forEach(expression -> all.addAll(SyntaxWalker.flatten(expression)));
        }
        for (int position = 0; position < function.parameters().size(); position++) {
            SearchOnlyAnalysis found = of(function, position, statements, all);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /**
     * Analyses one parameter. It qualifies only if each use of it, and of any variable that is assigned
     * {@code parameter + ...}, is a search, such an assignment, or its own argument in a recursive call.
     */
    private static @Nullable SearchOnlyAnalysis of(
            Declaration.Function function, int position, List<Statement> statements, List<Expression> all) {
        Declaration.Parameter parameter = function.parameters().get(position);
        boolean set = parameter.type() instanceof TypeSyntax.Aggregate;
        Set<String> variables = new HashSet<>(Set.of(parameter.name()));
        Set<Expression> allowed = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int known = 0; set && known < variables.size(); ) {
            known = variables.size();
            for (Statement statement : statements) {
                if (statement instanceof Statement.Assignment assignment
                        && assignment.target() instanceof Expression.Reference target) {
                    allowed.add(target);
                    if (namesOneOf(leftmostOperand(assignment.value()), variables)) {
                        allowed.add(leftmostOperand(assignment.value()));
                        variables.add(target.name());
                    }
                }
            }
        }
        Set<Expression> searches = Collections.newSetFromMap(new IdentityHashMap<>());
        Expression.Member searchedAttribute = null;
        boolean recursive = false;
        for (Expression expression : all) {
            if (expression instanceof Expression.Call call
                    && call.name().equals(function.name().text())
                    && call.arguments().size() == function.parameters().size()) {
                Expression argument = call.arguments().get(position);
                recursive |= allowed.add(set ? leftmostOperand(argument) : argument);
            } else if (set
                    && expression instanceof Expression.Binary binary
                    && binary.operator() == Operator.IN
                    && namesOneOf(binary.right(), variables)) {
                allowed.add(binary.right());
                searches.add(binary);
            } else if (!set
                    && searchedAttribute == null
                    && expression instanceof Expression.Binary binary
                    && binary.operator() == Operator.TIMES
                    && binary.right() instanceof Expression.Member member
                    && namesOneOf(member.target(), variables)) {
                searchedAttribute = member;
                allowed.add(member.target());
                searches.add(binary);
            }
        }
        boolean onlySearched = all.stream().allMatch(use -> !namesOneOf(use, variables) || allowed.contains(use));
        return recursive && onlySearched && !searches.isEmpty()
                ? new SearchOnlyAnalysis(position, searches, searchedAttribute)
                : null;
    }

    /** Returns the {@code a} of {@code a + b + c}. */
    private static Expression leftmostOperand(Expression expression) {
        return expression instanceof Expression.Binary sum && sum.operator() == Operator.PLUS
                ? leftmostOperand(sum.left())
                : expression;
    }

    private static boolean namesOneOf(Expression expression, Set<String> variables) {
        return expression instanceof Expression.Reference reference && variables.contains(reference.name());
    }
}
