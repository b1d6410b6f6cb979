package org.bregman.formula.program;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.reals.Unary;

/** Expressions and their derivatives as one list of steps, in which what they share stands once. */
public final class Program {
    private final List<Step> steps = new ArrayList<>();
    private final Map<Step, Integer> numbers = new HashMap<>();
    private final BitSet varying = new BitSet();
    private final Map<List<Integer>, Integer> derivatives = new HashMap<>();
    private final int zero = literal(0);
    private final int one = literal(1);

    List<Step> steps() {
        return steps;
    }

    public Step stepAt(int number) {
        return steps.get(number);
    }

    boolean varies(int step) {
        return varying.get(step);
    }

    private int step(Step step) {
        return numbers.computeIfAbsent(step, key -> {
            varying.set(
                    steps.size(),
                    step instanceof Step.Variable || step.operands().anyMatch(varying::get));
            steps.add(step);
            return steps.size() - 1;
        });
    }

    private int literal(int value) {
        return step(new Step.Literal(BigDecimal.valueOf(value).stripTrailingZeros()));
    }

    public int variable(int index) {
        return step(new Step.Variable(index));
    }

    /** Adds an expression. A name is a variable, a parameter or a constant. */
    public int add(Node node, List<String> variables, Map<String, Node> parameters) {
        return switch (node) {
            case Node.Literal literal -> step(new Step.Literal(literal.exact().stripTrailingZeros()));
            case Node.Name(String name) when variables.contains(name) -> variable(variables.indexOf(name));
            case Node.Name(String name)
            when parameters.containsKey(name) -> add(parameters.get(name), List.of(), Map.of());
            case Node.Name(String name) -> name.equals("e") ? call(Unary.EXP, one) : step(new Step.Pi());
            case Node.Call(String function, Node argument) -> {
                int t = add(argument, variables, parameters);
                yield switch (function) {
                    case "-" -> call(Unary.NEGATE, t);
                    case "ln" -> call(Unary.LOG, t);
                    case "log2", "log10" ->
                        over(call(Unary.LOG, t), call(Unary.LOG, literal(Integer.parseInt(function.substring(3)))));
                    default -> call(Unary.valueOf(function.toUpperCase(Locale.ROOT)), t);
                };
            }
            case Node.Binary(char operator, Node left, Node right) -> {
                int a = add(left, variables, parameters);
                int b = add(right, variables, parameters);
                yield operator == '^' && varies(b)
                        ? call(Unary.EXP, times(call(Unary.LOG, a), b))
                        : step(new Step.Binary(operator, a, b));
            }
        };
    }

    private int call(Unary function, int argument) {
        return function == Unary.NEGATE && argument == zero ? zero : step(new Step.Call(function, argument));
    }

    public int plus(int a, int b) {
        return a == zero ? b : b == zero ? a : step(new Step.Binary('+', a, b));
    }

    public int minus(int a, int b) {
        return b == zero ? a : a == zero ? call(Unary.NEGATE, b) : step(new Step.Binary('-', a, b));
    }

    public int times(int a, int b) {
        return a == zero || b == zero ? zero : a == one ? b : b == one ? a : step(new Step.Binary('*', a, b));
    }

    private int over(int a, int b) {
        return a == zero || b == one ? a : step(new Step.Binary('/', a, b));
    }

    private int power(int base, int exponent) {
        return exponent == zero ? one : exponent == one ? base : step(new Step.Binary('^', base, exponent));
    }

    /** The step that is the derivative of another. */
    public int derivative(int of, int variable) {
        // Operands come first, so going through them in order needs no recursion.
        IntUnaryOperator ofVariable = index -> index == variable ? one : zero;
        IntUnaryOperator known = operand -> derivatives.get(List.of(operand, variable));
        for (int k = 0; k <= of; k++) {
            if (!derivatives.containsKey(List.of(k, variable))) {
                derivatives.put(List.of(k, variable), varies(k) ? differentiate(k, ofVariable, known) : zero);
            }
        }
        return derivatives.get(List.of(of, variable));
    }

    /** The derivatives of some steps along a direction, whose entries are the variables that follow the first so many. */
    public int[] along(int[] results, int count) {
        int[] d = new int[Arrays.stream(results).max().orElse(0) + 1];
        for (int k = 0; k < d.length; k++) {
            d[k] = varies(k) ? differentiate(k, index -> variable(count + index), operand -> d[operand]) : zero;
        }
        return Indices.pick(d, results);
    }

    /** The derivatives of a step by each of so many variables. They are found in one pass backwards, and cost a few times the step itself. */
    public int[] gradient(int of, int count) {
        int[] weights = new int[of + 1];
        int[] gradient = new int[count];
        Arrays.fill(weights, zero);
        Arrays.fill(gradient, zero);
        weights[of] = one;
        for (int k = of; k >= 0; k--) {
            int weight = weights[k];
            if (steps.get(k) instanceof Step.Variable(int index)) {
                gradient[index] = weight;
            } else if (weight != zero) {
                // Each rule is linear in its operands' derivatives, so the weight can stand in for one of them.
                for (int operand :
                        steps.get(k).operands().distinct().filter(this::varies).toArray()) {
                    int share = differentiate(k, index -> zero, other -> other == operand ? weight : zero);
                    weights[operand] = plus(weights[operand], share);
                }
            }
        }
        return gradient;
    }

    /** Whether one of the first so many variables goes into one of some steps. */
    public boolean depends(int[] results, int count) {
        BitSet dependent = new BitSet();
        for (int k = 0; k < steps.size(); k++) {
            boolean chosen = steps.get(k) instanceof Step.Variable(int index) && index < count;
            dependent.set(k, chosen || steps.get(k).operands().anyMatch(dependent::get));
        }
        return Arrays.stream(results).anyMatch(dependent::get);
    }

    /** The arguments of abs, at whose zeros there may be a kink. */
    public int[] underAbs() {
        return steps.stream()
                .filter(step -> step instanceof Step.Call call && call.function() == Unary.ABS)
                .flatMapToInt(Step::operands)
                .filter(this::varies)
                .toArray();
    }

    /** From the derivatives of the variables, and those of the step's operands. */
    private int differentiate(int own, IntUnaryOperator ofVariable, IntUnaryOperator d) {
        return switch (steps.get(own)) {
            case Step.Variable(int index) -> ofVariable.applyAsInt(index);
            case Step.Call(Unary function, int t) ->
                d.applyAsInt(t) == zero ? zero : chain(function, t, own, d.applyAsInt(t));
            case Step.Binary(char operator, int a, int b) ->
                switch (operator) {
                    case '+' -> plus(d.applyAsInt(a), d.applyAsInt(b));
                    case '-' -> minus(d.applyAsInt(a), d.applyAsInt(b));
                    case '*' -> plus(times(d.applyAsInt(a), b), times(a, d.applyAsInt(b)));
                    case '/' -> over(minus(d.applyAsInt(a), times(own, d.applyAsInt(b))), b);
                    default -> times(times(b, power(a, lessOne(b))), d.applyAsInt(a));
                };
            default -> zero;
        };
    }

    /** The derivative of the value function(t), where t has the derivative dt. */
    private int chain(Unary function, int t, int value, int dt) {
        return switch (function) {
            case NEGATE -> call(Unary.NEGATE, dt);
            case ABS -> times(call(Unary.SIGN, t), dt);
            case SIGN -> zero;
            case SQRT -> over(dt, times(literal(2), value));
            case EXP, EXPM1 -> times(call(Unary.EXP, t), dt);
            case LOG -> over(dt, t);
            case LOG1P -> over(dt, plus(one, t));
            case SIN -> times(call(Unary.COS, t), dt);
            case COS -> call(Unary.NEGATE, times(call(Unary.SIN, t), dt));
            case TAN -> times(plus(one, times(value, value)), dt);
            case ASIN, ACOS ->
                over(
                        function == Unary.ASIN ? dt : call(Unary.NEGATE, dt),
                        call(Unary.SQRT, times(minus(one, t), plus(one, t))));
            case ATAN -> over(dt, plus(one, times(t, t)));
            case SINH -> times(call(Unary.COSH, t), dt);
            case COSH -> times(call(Unary.SINH, t), dt);
            case TANH -> over(over(dt, call(Unary.COSH, t)), call(Unary.COSH, t));
            case ASINH -> over(dt, call(Unary.SQRT, plus(one, times(t, t))));
            case ACOSH -> over(dt, call(Unary.SQRT, times(minus(t, one), plus(t, one))));
            case ATANH -> over(dt, times(minus(one, t), plus(one, t)));
        };
    }

    /** An exponent less 1. A literal stays one, so that a whole power stays whole. */
    private int lessOne(int exponent) {
        return steps.get(exponent) instanceof Step.Literal(BigDecimal p) && Math.abs(p.scale()) < 100
                ? step(new Step.Literal(p.subtract(BigDecimal.ONE).stripTrailingZeros()))
                : minus(exponent, one);
    }

    /** The steps at whose zeros a result may have a kink, a pole or a narrow feature: the arguments of abs, and sums but the result. */
    public IntStream delicateParts(int result) {
        IntStream sums = IntStream.range(0, result)
                .filter(k -> steps.get(k) instanceof Step.Binary sum && "+-".indexOf(sum.operator()) >= 0);
        return IntStream.concat(Arrays.stream(underAbs()), sums.filter(this::varies))
                .distinct()
                .sorted();
    }
}
