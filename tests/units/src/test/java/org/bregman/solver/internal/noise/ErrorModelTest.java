package org.bregman.solver.internal.noise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.bregman.families.DefiniteMatrices;
import org.bregman.families.categorical.Categoricals;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Probabilities;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.reals.Real;
import org.bregman.functions.reals.RealMath;
import org.bregman.solver.Direction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each model against the truth. A true point has 120 digits, the model sees the nearest doubles, and what that and the evaluation change must be within its bound. The bound must also be of use: for half of the points it is at most so many times the true error. */
class ErrorModelTest {
    private static final int BITS = 400;
    private static final Real ONE = Real.of(1, BITS);

    /** A function, with its value and its gradient in proved arithmetic. */
    private record Subject(
            String name,
            Class<?> model,
            LegendreFunction f,
            Function<Real[], Real> value,
            UnaryOperator<Real[]> gradient,
            UnaryOperator<Real[]> intoDomain,
            double slack) {
        Real distance(Real[] x, Real[] y) {
            Real[] slope = gradient.apply(y);
            return value.apply(x)
                    .subtract(value.apply(y))
                    .subtract(sum(Real.all(x.length, j -> slope[j].multiply(x[j].subtract(y[j])))));
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private static Real sum(Real[] x) {
        return Stream.of(x).reduce(Real::add).orElseThrow();
    }

    private static UnaryOperator<Real[]> each(UnaryOperator<Real> rule) {
        return x -> Real.all(x.length, j -> rule.apply(x[j]));
    }

    private static double[] doubles(Real[] x) {
        return Vectors.of(x.length, j -> x[j].toDouble());
    }

    private static Real determinant(Real[] x) {
        return x[0].multiply(x[2]).subtract(x[1].multiply(x[1]).scaled(-1));
    }

    static Stream<Subject> subjects() {
        Function<Real[], Real> entropy =
                x -> sum(each(t -> t.multiply(RealMath.log(t)).subtract(t)).apply(x));
        UnaryOperator<Real[]> positive = each(RealMath::exp);
        UnaryOperator<Real[]> probabilities =
                x -> each(t -> RealMath.exp(t).divide(sum(positive.apply(x)))).apply(x);
        // A matrix (a, b; b, c) has the coordinates (a, √2 b, c), and here the correlation tanh x₂.
        UnaryOperator<Real[]> definite = x -> new Real[] {
            RealMath.exp(x[0]),
            RealMath.exp(x[0].add(x[2])).scaled(1).sqrt().multiply(RealMath.tanh(x[1].scaled(-1))),
            RealMath.exp(x[2])
        };
        UnaryOperator<Real[]> minusInverse =
                x -> each(t -> t.divide(determinant(x))).apply(new Real[] {x[2].negate(), x[1], x[0].negate()});
        SeparableFunction bare = new SeparableFunction(Interval.NON_NEGATIVE) {
            @Override
            public double value(double t) {
                return t == 0 ? 0 : t * Math.log(t) - t;
            }

            @Override
            public double derivative(double t) {
                return Math.log(t);
            }
        };
        LegendreFunction simplex = new Categoricals()
                .chartFor(new double[][] {{0.2, 0.3, 0.5}}, false)
                .function();
        return Stream.of(
                new Subject(
                        "entropy",
                        ErrorModel.class,
                        StandardFunctions.NEGATIVE_ENTROPY,
                        entropy,
                        each(RealMath::log),
                        positive,
                        300),
                new Subject(
                        "Burg",
                        ErrorModel.class,
                        StandardFunctions.BURG,
                        x -> sum(each(RealMath::log).apply(x)).negate(),
                        each(t -> ONE.divide(t).negate()),
                        positive,
                        300),
                new Subject("plug-in", ProbedModel.class, bare, entropy, each(RealMath::log), positive, 1000),
                new Subject("simplex", SimplexModel.class, simplex, entropy, each(RealMath::log), probabilities, 300),
                new Subject(
                        "log-det",
                        StableModel.class,
                        new DefiniteMatrices().function(),
                        x -> RealMath.log(determinant(x)).negate(),
                        minusInverse,
                        definite,
                        30_000));
    }

    /** The error of something at two true points, and the model's bound on it. */
    private interface Measure {
        double[] at(ErrorModel model, Real[] q, Real[] center);
    }

    private static double[] compared(double got, Real truth, double bound) {
        return new double[] {Math.abs(Real.of(got, BITS).subtract(truth).toDouble()), bound};
    }

    /** Over points that span 12 orders of magnitude, and are from far apart to within 1e-9 of each other. */
    private static void holds(Subject subject, Measure measure) {
        ErrorModel model = ErrorModel.of(subject.f);
        assertEquals(subject.model, model.getClass());
        Random random = new Random(1);
        double[] ratios = new double[200];
        for (int k = 0; k < ratios.length; k++) {
            Real[] place =
                    Real.all(3, j -> Real.of(random.nextDouble(-42, 42), BITS).divide(Real.of(3, BITS)));
            double apart = Math.pow(10, 1 - k % 11);
            Real[] near =
                    each(t -> t.add(t.constant(apart * random.nextGaussian()))).apply(place);
            double[] found = measure.at(model, subject.intoDomain.apply(place), subject.intoDomain.apply(near));
            assertTrue(found[0] <= found[1], "Pair " + k + " is off by " + found[0] + ", beyond " + found[1]);
            ratios[k] = found[1] / found[0];
        }
        Arrays.sort(ratios);
        assertTrue(ratios[100] < subject.slack, "The median bound is " + ratios[100] + " times the error");
    }

    private static InputPoints input(ErrorModel model, Real[] q) {
        return new InputPoints(model, new double[][] {doubles(q)});
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void aGradientIsWithinItsError(Subject subject) {
        holds(subject, (model, q, center) -> {
            Estimate got = model.gradient(input(model, q).estimate(0));
            return compared(got.point()[0], subject.gradient.apply(q)[0], got.error()[0]);
        });
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void aDistanceBetweenUncertainPointsIsWithinItsError(Subject subject) {
        holds(subject, (model, x, y) -> {
            double got = subject.f.distance(doubles(x), doubles(y));
            return compared(
                    got,
                    subject.distance(x, y),
                    model.distanceError(
                            input(model, x).estimate(0), input(model, y).estimate(0), got));
        });
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void aDistanceFromAnExactCenterIsWithinItsNoise(Subject subject) {
        for (Direction direction : Direction.values()) {
            holds(subject, (model, q, near) -> {
                double[] center = doubles(near);
                Real[] exact = Real.all(center, BITS);
                if (model instanceof SimplexModel) {
                    int most = Probabilities.largest(center);
                    exact[most] = exact[most].add(ONE.subtract(sum(exact)));
                }
                boolean forward = direction == Direction.FORWARD;
                double got = forward ? subject.f.distance(doubles(q), center) : subject.f.distance(center, doubles(q));
                Real truth = forward ? subject.distance(q, exact) : subject.distance(exact, q);
                return compared(got, truth, model.distanceNoise(input(model, q), 0, center, direction, got));
            });
        }
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void aRadiusIsWithinItsError(Subject subject) {
        for (boolean backward : new boolean[] {true, false}) {
            holds(subject, (model, q, center) -> {
                Estimate rounded = input(model, center).estimate(0);
                Estimate z = backward ? rounded : model.gradient(rounded);
                Radius got = Radius.of(new DistinctPoints(input(model, q)), 0, backward, z, null);
                return compared(
                        got.value(), backward ? subject.distance(center, q) : subject.distance(q, center), got.error());
            });
        }
    }
}
