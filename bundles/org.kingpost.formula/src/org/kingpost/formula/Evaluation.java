package org.kingpost.formula;

import java.util.Objects;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An expression made ready to run on plain doubles, with everything that does not vary worked out beforehand. It is
 * one class, in which each node takes one switch, since the searches call it millions of times, and calls through an
 * interface cost more than the arithmetic.
 */
final class Evaluation {
    private static final double[] NONE = {};
    private static final int NO_VARIABLE = -1;

    private final Expression.@Nullable Operator operator;
    private final Expression.@Nullable Function function;
    private final double value;
    private final int index;
    private final Evaluation a;
    private final Evaluation b;

    /** A number or a variable. It is its own operand. */
    private Evaluation(double value, int index) {
        this.value = value;
        this.index = index;
        operator = null;
        function = null;
        a = this;
        b = this;
    }

    /** An operation or a call. */
    private Evaluation(
            Expression.@Nullable Operator operator,
            Expression.@Nullable Function function,
            Evaluation a,
            Evaluation b) {
        this.operator = operator;
        this.function = function;
        this.a = a;
        this.b = b;
        value = Double.NaN;
        index = NO_VARIABLE;
    }

    static Evaluation fixed(double value) {
        return new Evaluation(value, NO_VARIABLE);
    }

    static Evaluation variable(int index) {
        return new Evaluation(Double.NaN, index);
    }

    static Evaluation of(Expression expression, Function<Symbol, Evaluation> symbols) {
        if (expression instanceof Expression.Variable variable) {
            return symbols.apply(variable.symbol());
        }
        if (expression instanceof Expression.Constant constant) {
            return fixed(constant.quantity().value());
        }
        if (expression instanceof Expression.Operation operation) {
            return operation(operation.operator(), of(operation.left(), symbols), of(operation.right(), symbols));
        }
        if (expression instanceof Expression.Call call) {
            Evaluation whole = of(call.arguments().get(0), symbols);
            for (Expression next : call.arguments().subList(1, call.arguments().size())) {
                whole = call(call.function(), whole, of(next, symbols));
            }
            return call.arguments().size() == 1 ? call(call.function(), whole, whole) : whole;
        }
        if (expression instanceof Expression.Negation negation) {
            return operation(Expression.Operator.TIMES, fixed(-1), of(negation.operand(), symbols));
        }
        return fixed(Math.PI);
    }

    private static Evaluation operation(Expression.Operator operator, Evaluation a, Evaluation b) {
        return new Evaluation(operator, null, a, b).folded();
    }

    private static Evaluation call(Expression.Function function, Evaluation a, Evaluation b) {
        return new Evaluation(null, function, a, b).folded();
    }

    private Evaluation folded() {
        return a.isFixed() && b.isFixed() ? fixed(at(NONE)) : this;
    }

    private boolean isFixed() {
        return a == this && index == NO_VARIABLE;
    }

    double at(double[] variables) {
        return a != this ? worked(variables) : index == NO_VARIABLE ? value : variables[index];
    }

    private double worked(double[] variables) {
        double first = a.at(variables);
        Expression.Operator joining = operator;
        if (joining == null) {
            return called(first, variables);
        }
        double second = b.at(variables);
        return switch (joining) {
            case PLUS -> first + second;
            case MINUS -> first - second;
            case TIMES -> first * second;
            case DIVIDED -> first / second;
            case POWER -> second == 2 ? first * first : Math.pow(first, second);
        };
    }

    private double called(double first, double[] variables) {
        return switch (Objects.requireNonNull(function)) {
            case SQRT -> Math.sqrt(first);
            case ABS -> Math.abs(first);
            case MIN -> Math.min(first, b.at(variables));
            case MAX -> Math.max(first, b.at(variables));
            case LN -> Math.log(first);
            case LOG10 -> Math.log10(first);
            case EXP -> Math.exp(first);
            case SIN -> Math.sin(Math.toRadians(first));
            case COS -> Math.cos(Math.toRadians(first));
            case TAN -> Math.tan(Math.toRadians(first));
            case ATAN -> Math.toDegrees(Math.atan(first));
        };
    }
}
