package org.bregman.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bregman.formula.program.Doubled;
import org.bregman.formula.program.Evaluation;
import org.bregman.formula.program.Expression;
import org.bregman.formula.program.Node;
import org.bregman.formula.program.Program;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.reals.Real;
import org.bregman.functions.work.Checkpoint;

/**
 * A formula in several variables, as g(u₁, …, uᵣ). Either each u is a sum Σ φₖ(xᵢ), and the dimension is free, or the u are the named
 * coordinates themselves. With sums, a value and a gradient cost O(n·r).
 */
final class Composite {
    /** Measured: a Hessian guides searches and error estimates, for which this relative error does no harm. */
    private static final double ROUGH = 1e-8;

    /** The value and the gradient at one point. */
    record Jet<T>(T value, T[] gradient) {}

    /** 0 if it is free. */
    final int dimension;

    /** Whether the gradient, or the Hessian, is the same everywhere. */
    final boolean isLinear;

    final boolean isQuadratic;

    private final int count;
    private final int value;
    private final int[] slopes;
    private final int[] hessianTimes;
    private final int[] kinks;
    private final Evaluation outerValue;
    private final Evaluation outerSlopes;
    private final Evaluation outerCurvatures;

    /** φₖ, φₖ′ and φₖ″; none if the coordinates are named. */
    private final int[] terms;

    private final int[] termSlopes;
    private final int[] termCurvatures;
    private final int[] termKinks;
    private final Evaluation innerValues;
    private final Evaluation innerSlopes;
    private final Evaluation innerCurvatures;

    /** With a dimension above 0, the sums are written out. */
    Composite(Node node, Map<String, Node> parameters, int dimension) {
        this.dimension = dimension;
        List<Node> sums = new ArrayList<>();
        Node outside = dimension > 0
                ? node.unrolled(dimension)
                : node.replaced(part -> part.term().map(term -> {
                    if (!sums.contains(term)) {
                        sums.add(term);
                    }
                    return new Node.Name("Σ " + sums.indexOf(term));
                }));
        count = dimension > 0 ? dimension : sums.size();
        Program outer = new Program();
        IntFunction<String> name = k -> dimension > 0 ? Node.coordinate(k).name() : "Σ " + k;
        value = outer.add(outside, IntStream.range(0, count).mapToObj(name).toList(), parameters);
        kinks = outer.underAbs();
        slopes = outer.gradient(value, count);
        hessianTimes = outer.along(slopes, count);
        outerValue = new Evaluation(outer, value);
        outerSlopes = Evaluation.of(outer, new int[] {value}, slopes);
        outerCurvatures = Evaluation.of(outer, slopes, hessianTimes);
        Program inner = new Program();
        terms = sums.stream()
                .mapToInt(term -> inner.add(term, List.of("x"), parameters))
                .toArray();
        termKinks = inner.underAbs();
        termSlopes = Indices.of(terms.length, k -> inner.derivative(terms[k], 0));
        termCurvatures = Indices.of(terms.length, k -> inner.derivative(termSlopes[k], 0));
        innerValues = Evaluation.of(inner, terms);
        innerSlopes = Evaluation.of(inner, terms, termSlopes);
        innerCurvatures = Evaluation.of(inner, terms, termSlopes, termCurvatures);
        isLinear = !outer.depends(slopes, count) && !inner.depends(termSlopes, 1);
        isQuadratic = dimension > 0 && !outer.depends(hessianTimes, count);
    }

    /** How many of a point's coordinates go through sums: all or none. */
    private int summed(int coordinates) {
        return dimension > 0 ? 0 : coordinates;
    }

    /** The value in doubles, and a bound on what they and the rounding of x do to it. The bound is not finite where doubles fail. */
    double[] quick(double[] x) {
        double[] u = dimension > 0 ? x : new double[count];
        double[] errors = dimension > 0 ? Vectors.map(x, t -> Vectors.EPS * Math.abs(t)) : new double[count];
        double[] lost = new double[count];
        for (int i = 0; i < summed(x.length); i++) {
            Evaluation.Quick at = innerValues.within(new double[] {x[i]}, new double[] {Vectors.EPS * Math.abs(x[i])});
            for (int k = 0; k < count; k++) {
                double sum = u[k] + at.value(terms[k]);
                lost[k] += Vectors.lost(u[k], at.value(terms[k]), sum);
                u[k] = sum;
                errors[k] += at.error(terms[k]);
            }
        }
        Evaluation.Quick whole = outerValue.within(Vectors.isFinite(lost) ? Vectors.plus(u, 1, lost) : u, errors);
        return new double[] {whole.value(value), whole.error(value)};
    }

    /** The signs of all arguments of abs. Where one changes, there may be a kink. */
    double[] signs(double[] x) {
        double[] u = dimension > 0 ? x : new double[count];
        DoubleStream.Builder signs = DoubleStream.builder();
        for (int i = 0; i < summed(x.length); i++) {
            Evaluation.Quick at = innerValues.quick(x[i]);
            IntStream.range(0, count).forEach(k -> u[k] += at.value(terms[k]));
            Arrays.stream(termKinks).forEach(kink -> signs.add(Math.signum(at.value(kink))));
        }
        Evaluation.Quick whole = outerValue.quick(u);
        Arrays.stream(kinks).forEach(kink -> signs.add(Math.signum(whole.value(kink))));
        return signs.build().toArray();
    }

    /** In pairs of doubles. */
    Jet<Doubled> doubled(double[] x) {
        Doubled[] pairs = Arrays.stream(x).mapToObj(Doubled::of).toArray(Doubled[]::new);
        return jet(pairs, this::doubledTerms, outerSlopes::doubled, Doubled::add, Doubled::multiply);
    }

    /** A term that pairs cannot vouch for, as |t|^1.5 at 0, is worked out in proved arithmetic by itself. */
    private Doubled[] doubledTerms(Doubled t) {
        Doubled[] steps = innerSlopes.doubled(t);
        for (int k = 0; k < count; k++) {
            if (!Double.isFinite(steps[terms[k]].error() + steps[termSlopes[k]].error())) {
                Real[] exact = exactTerms(Real.of(t.high(), 192));
                steps[terms[k]] = Doubled.of(exact[terms[k]]);
                steps[termSlopes[k]] = Doubled.of(exact[termSlopes[k]]);
            }
        }
        return steps;
    }

    private Real[] exactTerms(Real t) {
        Real[] steps = innerSlopes.exact(t.bits(), t);
        for (int slope : termSlopes) {
            if (!steps[slope].isNumber()) {
                steps[slope] = new Expression(innerSlopes, slope).continuedDerivative(t);
            }
        }
        return continuedTerms(steps, t);
    }

    private Real[] continuedTerms(Real[] steps, Real t) {
        for (int term : terms) {
            if (steps[term] == Real.UNDEFINED) {
                steps[term] = new Expression(innerValues, term).continued(t);
            }
        }
        return steps;
    }

    /** In proved arithmetic. */
    Jet<Real> exact(Real[] x, int bits) {
        return jet(x, this::exactTerms, u -> outerSlopes.exact(bits, u), Real::add, Real::multiply);
    }

    private <T> Jet<T> jet(
            T[] x,
            Function<T, T[]> inner,
            UnaryOperator<T[]> outer,
            BinaryOperator<T> add,
            BinaryOperator<T> multiply) {
        T[] gradient = x.clone();
        if (dimension > 0) {
            T[] steps = outer.apply(x);
            Arrays.setAll(gradient, i -> steps[slopes[i]]);
            return new Jet<>(steps[value], gradient);
        }
        T[] u = Arrays.copyOf(x, count);
        T[] rows = Arrays.copyOf(x, count * x.length);
        for (int i = 0; i < x.length; i++) {
            if (i % 1024 == 1023) {
                Checkpoint.pass();
            }
            T[] steps = inner.apply(x[i]);
            for (int k = 0; k < count; k++) {
                u[k] = i == 0 ? steps[terms[k]] : add.apply(u[k], steps[terms[k]]);
                rows[i * count + k] = steps[termSlopes[k]];
            }
        }
        T[] steps = outer.apply(u);
        for (int i = 0; i < x.length; i++) {
            for (int k = 0; k < count; k++) {
                T part = multiply.apply(steps[slopes[k]], rows[i * count + k]);
                gradient[i] = k == 0 ? part : add.apply(gradient[i], part);
            }
        }
        return new Jet<>(steps[value], gradient);
    }

    /** The value alone, in proved arithmetic. */
    Real value(Real[] x, int bits) {
        Real[] u = dimension > 0 ? x : Real.all(new double[count], bits);
        for (int i = 0; i < summed(x.length); i++) {
            Checkpoint.pass();
            Real[] steps = continuedTerms(innerValues.exact(bits, x[i]), x[i]);
            Arrays.setAll(u, k -> u[k].add(steps[terms[k]]));
        }
        return outerValue.exact(bits, u)[value];
    }

    /** In doubles. It has entries that are not finite where the formula of a second derivative has no value. */
    CompositeHessian hessian(double[] x) {
        if (dimension > 0) {
            return CompositeHessian.dense(outerHessian(x, Vectors.filled(count, 1), new double[count]));
        }
        double[] u = new double[count];
        double[][] rows = new double[count][x.length];
        double[][] curvatures = new double[count][x.length];
        for (int i = 0; i < x.length; i++) {
            Evaluation.Quick at = innerCurvatures.quick(x[i]);
            for (int k = 0; k < count; k++) {
                u[k] += at.isWithin(terms[k], ROUGH)
                        ? at.value(terms[k])
                        : new Expression(innerValues, terms[k]).at(x[i], ROUGH);
                rows[k][i] = at.value(termSlopes[k]);
                curvatures[k][i] = at.value(termCurvatures[k]);
                if (!at.isWithin(termCurvatures[k], ROUGH) && x[i] != 0) {
                    // The formulas cancel here, as they do beside a 0/0.
                    rows[k][i] = new Expression(innerCurvatures, termSlopes[k]).at(x[i], ROUGH);
                    curvatures[k][i] = new Expression(innerCurvatures, termCurvatures[k]).at(x[i], ROUGH);
                }
            }
        }
        // Each row is scaled to about 1, or the factors of a harmless product could overflow.
        double[] sizes = Vectors.of(count, k -> Vectors.maxAbs(rows[k]));
        double[] scales =
                Vectors.map(sizes, t -> t == 0 ? 1 : Math.scalb(1.0, Math.clamp(Math.getExponent(t), -1000, 1000)));
        double[] weights = new double[count];
        double[][] middle = outerHessian(u, scales, weights);
        Arrays.setAll(rows, k -> Vectors.times(1 / scales[k], rows[k]));
        return new CompositeHessian(Matrices.combine(weights, curvatures, x.length), rows, middle);
    }

    /** The Hessian of g, times the scales from both sides. Its gradient goes into the weights. */
    private double[][] outerHessian(double[] u, double[] scales, double[] weights) {
        boolean extreme =
                dimension == 0 && Arrays.stream(u).anyMatch(t -> t != 0 && Math.abs(Math.getExponent(t)) > 200);
        double[][] rows = new double[count][];
        for (int k = 0; k < count; k++) {
            double[] variables = Arrays.copyOf(u, 2 * count);
            variables[count + k] = scales[k];
            Evaluation.Quick quick = outerCurvatures.quick(variables);
            if (!extreme
                    && !(quick.error(hessianTimes[k]) > ROUGH * Math.abs(quick.value(hessianTimes[k])))
                    && Double.isFinite(quick.error(hessianTimes[k]))) {
                rows[k] = Vectors.of(count, l -> quick.value(hessianTimes[l]) * scales[l]);
                weights[k] = quick.value(slopes[k]);
                continue;
            }
            Real[] steps = sharpSteps(variables, hessianTimes[k]);
            rows[k] = Vectors.of(
                    count,
                    l -> steps[hessianTimes[l]]
                            .multiply(Real.of(scales[l], 128))
                            .toDouble());
            weights[k] = steps[slopes[k]].toDouble();
        }
        return rows;
    }

    /** The steps of g's Hessian, in as many bits as it takes to know one of them. */
    private Real[] sharpSteps(double[] variables, int wanted) {
        for (int bits = 128; ; bits *= 2) {
            Real[] steps = outerCurvatures.exact(bits, Real.all(variables, bits));
            boolean vanishes = steps[wanted].isNumber() && steps[wanted].magnitude() < Expression.VANISHING;
            if (steps[wanted].isKnownTo(40)
                    || vanishes
                    || steps[wanted] == Real.UNDEFINED
                    || bits > Expression.MOST_BITS / 4) {
                return steps;
            }
        }
    }
}
