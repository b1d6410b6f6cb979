package org.bregman.solver.internal.decimal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.bregman.functions.Interval;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.reals.LongScalar;
import org.bregman.functions.reals.Real;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.noise.Estimate;
import org.bregman.solver.internal.noise.InputPoints;
import org.bregman.solver.internal.noise.PointWeights;

/** Some points exactly as typed, in a precision that suits them, as the equations ⟨Nᵢ, z⟩ + ρ = Lᵢ. The normals N are the points for E→ and their gradients for E←. The partners are the others. */
final class TypedEquations extends LongAlgebra {
    /** A limit on the precision. */
    private static final int MOST_DIGITS = 900;

    /** Derived: a determinant's terms have up to three factors of the data's sizes, so ten orders of magnitude cost 32 digits. */
    private static final int DIGITS_PER_STEP = 32;

    private static final double ORDERS_PER_STEP = 10;

    /** Derived: a decimal of up to so many digits is the only one that short which rounds to its double. */
    private static final int EXACT_DIGITS = 15;

    /** Measured: rounding of the input may change the determinant by at most this share. */
    private static final double STABLE = 0.3;

    final int digits;
    final Real[][] normals;
    final Real[][] partners;
    final Real[] levels;

    /** How far rounding can have moved each coordinate of a point, and of a normal. */
    final Real[][] pointNoise;

    final Real[][] normalNoise;

    private TypedEquations(InputPoints input, int[] chosen, LongScalar f, boolean dual, int digits) {
        super(digits);
        this.digits = digits;
        int n = input.dimension();
        int m = chosen.length;
        double[][] rounded = Matrices.pick(input.rows(), chosen);
        BiPredicate<Integer, Integer> inside =
                (i, j) -> input.f().domain().interval().isInterior(rounded[i][j]);
        BigDecimal[][] typed =
                Arrays.stream(chosen).mapToObj(i -> input.typed(i, digits)).toArray(BigDecimal[][]::new);
        Real[][] points = convert(typed);
        // Typed points often share coordinates, and a logarithm in this precision is slow.
        Map<BigDecimal, Real> slopes = new HashMap<>();
        Map<BigDecimal, Real> values = new HashMap<>();
        Real[][] gradients = rows(
                m,
                i -> map(
                        n,
                        j -> inside.test(i, j)
                                ? slopes.computeIfAbsent(typed[i][j], t -> f.derivative(points[i][j]))
                                : zero));
        pointNoise = rows(m, i -> map(n, j -> inside.test(i, j) ? rounding(rounded[i][j]) : zero));
        BinaryOperator<Real> throughGradient = (t, noise) ->
                noise.isZero() ? zero : f.curvature(t.withBits(2 * Long.SIZE)).multiply(noise);
        normalNoise =
                dual ? rows(m, i -> map(n, j -> throughGradient.apply(points[i][j], pointNoise[i][j]))) : pointNoise;
        normals = dual ? gradients : points;
        partners = dual ? points : gradients;
        levels = map(m, i -> {
            Real value = sum(map(n, j -> values.computeIfAbsent(typed[i][j], t -> f.value(points[i][j]))));
            return dual ? dot(gradients[i], points[i]).subtract(value) : value;
        });
    }

    /** Empty if the function has no proved high precision, or the points need more digits than can be afforded. */
    static Optional<TypedEquations> of(InputPoints input, int[] chosen, Space equations, int affordable) {
        return input.model().proven().flatMap(f -> {
            int digits = DIGITS_PER_STEP * (2 + (int) Math.ceil(orders(input, chosen, f) / ORDERS_PER_STEP))
                    + longestTyped(input, chosen)
                    + (int) (2 * Math.log10(PointWeights.of(input).ratio()));
            return digits > Math.min(affordable, MOST_DIGITS)
                    ? Optional.empty()
                    : Undecidable.attempt(() -> new TypedEquations(input, chosen, f, equations == Space.DUAL, digits));
        });
    }

    /** How many orders of magnitude the coordinates and the lengths √φ″ span, with 1 among them. */
    private static double orders(InputPoints input, int[] chosen, LongScalar f) {
        double least = 0;
        double most = 0;
        for (double t : Stream.of(Matrices.pick(input.rows(), chosen))
                .flatMapToDouble(Arrays::stream)
                .distinct()
                .toArray()) {
            if (t != 0 && input.f().domain().interval().isInterior(t)) {
                double length = -f.curvature(Real.of(t, 2 * Long.SIZE)).magnitude() / 2.0;
                least = Math.min(least, Math.min(length, Math.getExponent(t)));
                most = Math.max(most, Math.max(length, Math.getExponent(t)));
            }
        }
        return Math.min(MOST_DIGITS, Math.log10(2) * (most - least));
    }

    /** The digits beyond a double's of the longest decimal that ends, since 4 − 1e-100 must be told from 4. */
    private static int longestTyped(InputPoints input, int[] chosen) {
        if (!input.source().hasTypedDigits()) {
            return 0;
        }
        Stream<BigDecimal> all = Arrays.stream(chosen).boxed().flatMap(i -> Stream.of(input.typed(i, MOST_DIGITS)));
        return all.mapToInt(BigDecimal::precision)
                .filter(length -> length < MOST_DIGITS)
                .map(length -> length - EXACT_DIGITS)
                .reduce(0, Math::max);
    }

    /** A number with all the digits of a double may have been rounded twice: to the double, and to its shortest decimal. */
    private Real rounding(double t) {
        int times = BigDecimal.valueOf(t).precision() > EXACT_DIGITS ? 2 : 1;
        return one.constant(Math.abs(t)).multiply(one.constant(times * Vectors.EPS));
    }

    /** Whether a sum of terms of some size is an end of the interval, to all but the last digits of this precision. */
    boolean isAtAnEnd(Real t, Real size, Interval interval) {
        DoubleStream ends = DoubleStream.of(interval.lower(), interval.upper()).filter(Double::isFinite);
        return ends.mapToObj(end -> t.subtract(Real.of(BigDecimal.valueOf(end), one.bits())))
                .anyMatch(gap -> !gap.outweighs(tiny.multiply(size)));
    }

    /** A solution in doubles; empty if it overflows, or rounding of the input changes the system by too large a share, its drift. */
    static Optional<Estimate> estimate(Real[] z, Real[] error, Real drift) {
        double[] point = Vectors.of(z.length, j -> z[j].toDouble());
        double[] bound = Vectors.of(z.length, j -> error[j].toDouble());
        boolean usable = drift.toDouble() < STABLE && Vectors.isFinite(point) && Vectors.isFinite(bound);
        return usable ? Optional.of(Estimate.doubled(point, bound)) : Optional.empty();
    }
}
