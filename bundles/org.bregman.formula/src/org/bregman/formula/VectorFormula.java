package org.bregman.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.formula.program.Evaluation;
import org.bregman.formula.program.Expression;
import org.bregman.formula.program.Node;
import org.bregman.formula.program.Parser;
import org.bregman.formula.program.Program;
import org.bregman.formula.program.SyntaxException;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.reals.Real;
import org.bregman.functions.support.Subscripts;
import org.bregman.functions.work.Once;

/** A formula in x1, …, xn, with its gradient and its Hessian by symbolic differentiation. */
public final class VectorFormula {
    private static final Pattern VARIABLE = Pattern.compile("(?<![\\p{L}\\d_])x([1-9]\\d{0,8})(?![\\p{L}\\d_])");

    /** A limit: a sum is written out, and differentiating it costs the square of its length. */
    private static final int MOST_SUMMED = 1000;

    private final Program program = new Program();

    /** The coordinates that the formula names. They are the program's variables, in this order. */
    private final int[] used;

    private final int value;
    private final int[] slopes;
    private final Evaluation first;
    private final Once<Second> second = new Once<>(this::findSecond);

    /** The product of the Hessian with a vector, whose entries are further variables. */
    private record Second(Evaluation evaluation, int[] steps) {}

    /** Throws {@link InputException} with the column of the fault. */
    public VectorFormula(String formula, int dimension) {

        Matcher sign = Pattern.compile("[<>=≤≥]").matcher(formula);
        if (sign.find()) {
            throw new SyntaxException(
                    "Type only the side that is at most 0, such as x1^2 - x2; there is a comparison",
                    formula,
                    sign.start());
        }
        Parser.Several parsed = Parser.parseSeveral(formula, 0, formula.length(), Set.of(), Map.of());
        requireFit(formula, parsed, dimension);
        used = parsed.node().hasSum()
                ? Indices.upTo(dimension)
                : VARIABLE.matcher(Subscripts.plain(formula))
                        .results()
                        .mapToInt(match -> Integer.parseInt(match.group(1)) - 1)
                        .distinct()
                        .sorted()
                        .toArray();
        List<String> names = Arrays.stream(used).mapToObj(j -> "x" + (j + 1)).toList();
        value = program.add(parsed.node().unrolled(dimension), names, Map.of());
        slopes = Indices.of(used.length, k -> program.derivative(value, k));
        first = Evaluation.of(program, new int[] {value}, slopes);
    }

    private static void requireFit(String formula, Parser.Several parsed, int dimension) {
        if (parsed.bareAt() >= 0) {
            throw new SyntaxException(
                    "Name a coordinate, as in x1, or add over all, as in sum(x^2). There is a bare x",
                    formula,
                    parsed.bareAt());
        }
        if (parsed.dimension() > dimension) {
            throw new InputException("The formula uses x" + parsed.dimension() + ", but the start has " + dimension
                    + (dimension == 1 ? " coordinate." : " coordinates."));
        }
        if (parsed.node().hasSum() && dimension > MOST_SUMMED) {
            throw new InputException(
                    "Here sum(…) can add over at most 1,000 coordinates. A ball, a simplex and half-spaces have no such limit.");
        }
        if (parsed.nestedAt() >= 0 && dimension > Math.sqrt(MOST_SUMMED)) {
            throw new SyntaxException(
                    "With more than 31 coordinates, a sum cannot hold another. There is one",
                    formula,
                    parsed.nestedAt());
        }
    }

    /** Whether a formula adds over the coordinates. */
    public static boolean hasSum(String formula) {
        return Pattern.compile("\\b" + Node.SUM + "\\s*\\(").matcher(formula).find();
    }

    /** The formula of the same set, moved by so much along the first coordinates. A shift that it already has is added to. */
    public static String moved(String formula, double[] by, DoubleFunction<String> text) {
        String result = formula;
        for (int j = 0; j < by.length; j++) {
            String name = "x" + (j + 1);
            double shift = by[j];
            Pattern place = Pattern.compile("(?<![\\p{L}\\d_])(?:\\(" + name + " ([-+]) (\\d+\\.?\\d*(?:e-?\\d+)?)\\)|"
                    + name + "(?![\\p{L}\\d_]))");
            if (shift == 0) {
                continue;
            }
            result = place.matcher(result).replaceAll(match -> {
                double whole =
                        shift - (match.group(1) == null ? 0 : Double.parseDouble(match.group(1) + match.group(2)));
                String size = text.apply(Math.abs(whole));
                return size.equals("0") ? name : "(" + name + (whole > 0 ? " - " : " + ") + size + ")";
            });
        }
        return result;
    }

    private Second findSecond() {
        int along = IntStream.range(0, used.length)
                .map(k -> program.times(slopes[k], program.variable(used.length + k)))
                .reduce(program::plus)
                .orElse(value);
        int[] steps = Indices.of(used.length, k -> program.derivative(along, k));
        return new Second(Evaluation.of(program, new int[] {value}, steps), steps);
    }

    /** The value alone, right to rounding; NaN where there is none. */
    public double value(double[] x) {
        double[] own = Matrices.pick(x, used);
        Evaluation.Quick quick = first.quick(own);
        return quick.error(value) <= 8 * Math.ulp(quick.value(value)) ? quick.value(value) : exactValue(own);
    }

    private double exactValue(double[] own) {
        return Expression.resolve(bits -> first.exact(bits, Real.all(own, bits))[value]);
    }

    public Expansion at(double[] x) {
        double[] own = Matrices.pick(x, used);
        Evaluation.Quick quick = first.quick(own);
        double[] gradient = gradient(quick, x.length);
        if (!Vectors.isFinite(gradient) && Double.isFinite(quick.value(value))) {
            // At a kink such as that of a norm at 0, the slope just beside it is as good as a subgradient.
            gradient = gradient(first.quick(Vectors.map(own, t -> t + 4 * Math.ulp(t) + 1e-100)), x.length);
        }
        if (Double.isFinite(quick.error(value)) || !Double.isFinite(quick.value(value))) {
            return new Expansion(quick.value(value), quick.error(value), gradient, v -> hessianTimes(own, v));
        }
        double exact = exactValue(own);
        double height = Double.isNaN(exact) ? quick.value(value) : exact;
        return new Expansion(height, Math.ulp(height), gradient, v -> hessianTimes(own, v));
    }

    private double[] gradient(Evaluation.Quick quick, int dimension) {
        double[] gradient = new double[dimension];
        for (int k = 0; k < used.length; k++) {
            gradient[used[k]] = quick.value(slopes[k]);
        }
        return gradient;
    }

    /** The formula near one point. Its value is NaN where it has none, and at a kink its gradient is a subgradient. */
    public record Expansion(double value, double error, double[] gradient, UnaryOperator<double[]> hessian) {}

    private double[] hessianTimes(double[] own, double[] v) {
        double[] variables = Vectors.joined(own, Matrices.pick(v, used));
        Second hessian = second.get();
        Evaluation.Quick quick = hessian.evaluation.quick(variables);
        double[] product = new double[v.length];
        for (int k = 0; k < own.length; k++) {
            product[used[k]] = quick.value(hessian.steps[k]);
        }
        return product;
    }
}
