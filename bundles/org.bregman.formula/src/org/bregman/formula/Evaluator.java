package org.bregman.formula;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.RealFieldElement;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.jspecify.annotations.Nullable;

/** Evaluates expressions over Commons Math's numbers: with derivatives, or with many digits. */
abstract class Evaluator<T extends RealFieldElement<T>> {
    private static final Node.Literal ONE = new Node.Literal(BigDecimal.ONE, 1);
    private final Map<String, Node> parameters;
    private final @Nullable T x;

    Evaluator(Map<String, Node> parameters, @Nullable T x) {
        this.parameters = parameters;
        this.x = x;
    }

    abstract T literal(Node.Literal literal);

    abstract T constant(boolean isE);

    abstract T constantPower(T base, T exponent);

    /** The value and the derivatives up to an order. */
    static DerivativeStructure differentiate(Node node, Map<String, Node> parameters, double x, int order) {
        return new Evaluator<>(parameters, new DerivativeStructure(1, order, 0, x)) {
            @Override
            DerivativeStructure literal(Node.Literal literal) {
                return new DerivativeStructure(1, order, literal.value());
            }

            @Override
            DerivativeStructure constant(boolean isE) {
                return new DerivativeStructure(1, order, isE ? Math.E : Math.PI);
            }

            @Override
            DerivativeStructure constantPower(DerivativeStructure base, DerivativeStructure exponent) {
                // Each order has its own power: the library derives all from the lowest, which overflows first.
                double p = exponent.getValue();
                double[] orders = new double[order + 1];
                double factor = 1;
                for (int k = 0; k <= order; k++) {
                    orders[k] = factor == 0 ? 0 : factor * Math.pow(base.getValue(), p - k);
                    factor *= p - k;
                }
                return base.compose(orders);
            }
        }.of(node);
    }

    static Dfp precisely(Node node, Map<String, Node> parameters, DfpField field, @Nullable Dfp x) {
        return new PreciseEvaluator(parameters, field, x).of(node);
    }

    final T of(Node node) {
        return switch (node) {
            case Node.Literal literal -> literal(literal);
            case Node.Name(String name) ->
                name.equals("x")
                        ? Objects.requireNonNull(x)
                        : parameters.containsKey(name) ? of(parameters.get(name)) : constant(name.equals("e"));
            case Node.Call(String function, Node argument) -> call(function, of(argument));
            case Node.Binary(char operator, Node left, Node right) ->
                switch (operator) {
                    case '+' -> of(left).add(of(right));
                    case '-' -> of(left).subtract(of(right));
                    case '*' -> of(left).multiply(of(right));
                    case '/' -> of(left).divide(of(right));
                    default ->
                        right.mentions("x")
                                ? call("exp", call("log", of(left)).multiply(of(right)))
                                : constantPower(of(left), of(right));
                };
        };
    }

    T call(String function, T t) {
        return switch (function) {
            case "-" -> t.negate();
            case "log", "ln" -> t.log();
            case "log2" -> call("log", t).divide(call("log", literal(ONE).multiply(2)));
            case "log10" -> call("log", t).divide(call("log", literal(ONE).multiply(10)));
            case "log1p" -> t.log1p();
            case "exp" -> t.exp();
            case "expm1" -> t.expm1();
            case "sqrt" -> t.sqrt();
            case "abs" -> t.abs();
            case "sin" -> t.sin();
            case "cos" -> t.cos();
            case "tan" -> t.tan();
            case "asin" -> t.asin();
            case "acos" -> t.acos();
            case "atan" -> t.atan();
            case "sinh" -> t.sinh();
            case "cosh" -> t.cosh();
            case "tanh" -> t.tanh();
            case "asinh" -> t.asinh();
            case "acosh" -> t.acosh();
            case "atanh" -> t.atanh();
            default -> throw new IllegalStateException(function);
        };
    }
}
