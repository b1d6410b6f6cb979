package org.bregman.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.functions.Interval;
import org.bregman.functions.Location;
import org.bregman.functions.internal.conformance.Finding;
import org.bregman.functions.internal.derived.Limit;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.reals.Real;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.work.Checkpoint;

/**
 * Whether a formula in several variables is a Legendre function, in one dimension. Doubles only say where to look. A failure is then shown
 * in proved arithmetic, at a point that is printed.
 */
final class CompositeCheck {
    private static final int BITS = 512;

    /** In more dimensions than this only the Hessian is checked, at a few points: the rest does not depend on the dimension. */
    private static final int LARGE = 100;

    /** Where a ray is sampled, if it ends and if it does not. */
    private static final double[] SHARES_OF_RAY = {0.1, 0.3, 0.5, 0.7, 0.9, 0.999};

    private static final double[] LENGTHS_OF_RAY = {0.03, 0.2, 0.6, 1.5, 4, 20, 1000};

    private final CompositeFunction f;
    private final int n;
    private final SplittableRandom random = new SplittableRandom(1);
    private final List<double[]> samples = new ArrayList<>();
    private final List<double[]> edges = new ArrayList<>();
    private final List<double[][]> chords = new ArrayList<>();

    CompositeCheck(CompositeFunction f, int dimension) {
        this.f = f;
        n = dimension;
    }

    private static String at(double[] x) {
        return " at x = " + Decimals.pretty(x);
    }

    List<Finding> run() {
        Optional<double[]> middle = f.region.middle(n);
        if (middle.isEmpty()) {
            return List.of(new Finding(
                    "a domain with an interior",
                    Optional.empty(),
                    Optional.of("no point was found inside the domain, in dimension " + n)));
        }
        sample(middle.get());
        List<Finding> findings = new ArrayList<>();
        for (Supplier<Finding> check : List.<Supplier<Finding>>of(
                this::convexDomain, this::finiteValues, this::noKink, this::strictConvexity, this::steepness)) {
            findings.add(check.get());
            if (findings.getLast().failure().isPresent()) {
                break;
            }
        }
        return List.copyOf(findings);
    }

    /** Walks from the middle along the diagonal, some axes and some other rays, to the boundary or through the magnitudes. */
    private void sample(double[] middle) {
        samples.add(middle);
        Stream.of(new double[n], Vectors.unit(n, 0))
                .filter(f.domain()::isInterior)
                .limit(n > LARGE ? 0 : 2)
                .forEach(samples::add);
        for (int ray = 0; ray < (n > LARGE ? 2 : n > 12 ? 8 : 24); ray++) {

            double[] v = direction(ray);
            double edge = f.region.edge(middle, v);
            double[] before = middle;
            for (double t : lengths(edge)) {
                double[] x = Vectors.plus(middle, t, v);
                double[] round = rounded(x, 4);
                samples.add(f.domain().isInterior(round) ? round : x);
                chords.add(new double[][] {before, samples.getLast()});
                before = samples.getLast();
            }
            if (Double.isFinite(edge) && n <= LARGE && edges.size() < 8) {
                Interval interval = f.domain().interval();
                edges.add(Vectors.map(
                        Vectors.plus(middle, edge, v), t -> Math.clamp(t, interval.lower(), interval.upper())));
            }
        }
    }

    private double[] direction(int ray) {
        if (n > LARGE || ray >= 2 + 2 * Math.min(n, 2)) {
            return random.doubles(n, -1, 1).toArray();
        }
        return Vectors.times(ray % 2 == 0 ? 1 : -1, ray < 2 ? Vectors.filled(n, 1) : Vectors.unit(n, ray / 2 - 1));
    }

    private double[] lengths(double edge) {
        if (n > LARGE) {
            return new double[] {Math.min(1, edge / 2)};
        }
        return Double.isFinite(edge) ? Vectors.times(edge, SHARES_OF_RAY) : LENGTHS_OF_RAY;
    }

    private Finding convexDomain() {
        Optional<String> failure = n > LARGE || f.domain().isPolyhedron() ? Optional.empty() : chordOutside();
        samples.removeIf(x -> !f.domain().isInterior(x));
        return new Finding("a convex domain", failure);
    }

    private Optional<String> chordOutside() {
        List<double[]> inside = new ArrayList<>(samples);
        for (int k = 0; k < 300; k++) {
            double size = Math.pow(10, k % 5 - 2) * 3;
            double[] x = rounded(random.doubles(n, -size, size).toArray(), 2);
            if (f.domain().isInterior(x)) {
                inside.add(x);
            }
        }
        for (int k = 0; k < 4000; k++) {
            Checkpoint.pass();
            double[] a = inside.get(random.nextInt(inside.size()));
            double[] b = inside.get(random.nextInt(inside.size()));
            double[] between = Vectors.centroid(new double[][] {a, b});
            if (Stream.of(a, b).allMatch(f.domain()::isInterior)
                    && f.region.locate(between, Vectors.map(between, t -> 1e-12 * Math.abs(t) + 1e-300))
                            == Location.OUTSIDE) {
                return Optional.of("its domain is not convex. It holds " + Decimals.pretty(a) + " and "
                        + Decimals.pretty(b) + ", but not the point halfway between them");
            }
        }
        return Optional.empty();
    }

    private static double[] rounded(double[] x, int digits) {
        return Vectors.map(x, t -> Double.parseDouble(Decimals.digits(t, digits)));
    }

    private Finding finiteValues() {
        Optional<String> failure = samples.stream()
                .filter(x -> !Double.isFinite(f.formula.quick(x)[1]))
                .filter(x -> f.continuedValue(x, 128) == Real.UNDEFINED)
                .findFirst()
                .map(x -> "the value is not a finite number" + at(x) + ", so the domain must leave that point out");
        return new Finding("finite values", failure);
    }

    /** f(x + h v) − 2 f(x) + f(x − h v); undefined unless all three are inside. */
    private Real secondDifference(double[] x, double[] v, double h) {
        Real[] values = Real.all(3, k -> f.valueAlong(x, Real.of((k - 1) * h, BITS), v));
        return values[0].add(values[2]).subtract(values[1].scaled(1));
    }

    /** Across a kink the slope changes by the same amount however near the two sides are. Kinks are sought at 0, and where an abs turns. */
    private Finding noKink() {
        List<double[][]> suspects = new ArrayList<>();
        samples.stream()
                .limit(n > LARGE ? 0 : 3)
                .forEach(x -> suspects.add(
                        new double[][] {x, random.doubles(n, 0.5, 1).toArray()}));
        for (double[][] chord : n > LARGE ? List.<double[][]>of() : chords) {
            double[] signs = f.formula.signs(chord[0]);
            if (suspects.size() < 16 && !Arrays.equals(signs, f.formula.signs(chord[1]))) {
                double[][] ends = chord.clone();
                for (int round = 0; round < 70; round++) {
                    double[] middle = Vectors.centroid(ends);
                    ends[Arrays.equals(signs, f.formula.signs(middle)) ? 0 : 1] = middle;
                }
                suspects.add(new double[][] {ends[1], Vectors.minus(chord[1], chord[0])});
            }
        }
        Optional<double[]> kink = suspects.stream()
                .filter(pair -> hasKink(pair[0], pair[1]))
                .findFirst()
                .map(pair -> Vectors.map(pair[0], t -> Math.abs(t) < 1e-18 ? 0 : t));
        return new Finding("a continuous gradient", kink.map(x -> "f is not differentiable" + at(x)));
    }

    private boolean hasKink(double[] x, double[] v) {
        double h = 0x1p-30 * unitStep(x, v);
        Real near = secondDifference(x, v, h / 1024);
        return near.sign() != 0 && near.divide(secondDifference(x, v, h)).toDouble() * 1024 > 0.998;
    }

    /** The multiple of v that is about as large as x. */
    private static double unitStep(double[] x, double[] v) {
        return Math.max(1e-3, Vectors.maxAbs(x)) / Vectors.maxAbs(v);
    }

    /** The direction with small whole entries that this one is, but for rounding; otherwise itself, with 1 as its largest entry. */
    private static double[] simplest(double[] direction) {
        double largest = Arrays.stream(direction).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) * (1 + 1e-9) ? b : a);
        return IntStream.rangeClosed(1, 60)
                .mapToObj(k -> Vectors.times(k / largest, direction))
                .filter(v -> Arrays.stream(v).allMatch(t -> Math.abs(t - Math.rint(t)) < 1e-7))
                .findFirst()
                .map(v -> Vectors.map(v, t -> Math.rint(t) + 0.0))
                .orElseGet(() -> Vectors.times(1 / largest, direction));
    }

    /** What proved arithmetic shows of a direction in which the Hessian at a point does not look positive. */
    private record Suspect(double[] x, double[] v, Real curvature) {
        String place() {
            return at(x) + " in the direction " + Decimals.pretty(v);
        }

        boolean isFlat() {
            return curvature.isNumber() && curvature.sign() == 0;
        }
    }

    /** Empty if the Hessian is clearly definite, or cannot be had. */
    private Optional<Suspect> suspect(double[] x) {
        Checkpoint.pass();
        CompositeHessian hessian = f.hessian(x);
        CompositeHessian.Weakest weakest = hessian.isFinite() ? hessian.weakest() : null;
        if (weakest == null || weakest.curvature() > 1e-11) {
            return Optional.empty();
        }
        // A function that grows in proportion to x is flat along x itself.
        return Stream.of(simplest(weakest.direction()), x)
                .filter(v -> Vectors.maxAbs(v) > 0)
                .map(v -> new Suspect(
                        x, v, secondDifference(x, v, Math.scalb(1.0, Math.getExponent(unitStep(x, v)) - 20))))
                .min(Comparator.comparingInt(found -> found.curvature.isNumber() ? found.curvature.sign() : 2));
    }

    /** The same test at a user's own points. */
    Optional<String> failureAt(double[][] points) {
        return Stream.of(points)
                .filter(f.domain()::isInterior)
                .flatMap(x -> suspect(x).stream())
                .filter(found -> found.curvature.sign() < 0)
                .findFirst()
                .map(found -> "f is not convex" + found.place());
    }

    /** Far out a function can bend by less than any precision sees, so it is called flat only if it is so exactly, or everywhere. */
    private Finding strictConvexity() {
        List<Suspect> suspects = new ArrayList<>();
        for (double[] x : f.formula.isQuadratic ? samples.subList(0, 1) : samples) {
            suspect(x).ifPresent(suspects::add);
            if (!suspects.isEmpty() && suspects.getLast().curvature.sign() < 0) {
                return new Finding(
                        "strict convexity",
                        Optional.of("f is not convex" + suspects.getLast().place()));
            }
        }
        long finite = samples.stream().filter(x -> f.hessian(x).isFinite()).count();
        boolean everywhere = !suspects.isEmpty() && (f.formula.isQuadratic || suspects.size() == finite);
        Optional<String> flat = suspects.stream()
                .filter(found -> found.curvature.isZero()
                        || everywhere && suspects.stream().limit(4).allMatch(Suspect::isFlat))
                .findFirst()
                .map(found -> "f is not strictly convex: it is flat" + found.place());
        Optional<String> doubt = suspects.stream()
                .filter(found -> flat.isEmpty() && (everywhere || found.isFlat() && Vectors.maxAbs(found.x) < 5))
                .findFirst()
                .map(found -> "the Hessian could not be told from a singular one" + found.place());
        return new Finding("strict convexity", flat, doubt);
    }

    /** The slope of chords ever nearer to the boundary must grow without end, and on a closed boundary the value must settle. */
    private Finding steepness() {
        Finding found = new Finding(Finding.STEEP, Optional.empty());
        for (double[] edge : edges) {
            IntFunction<Real[]> approach = f.region.approach(edge, BITS);
            IntFunction<Real> value = depth -> f.formula.value(approach.apply(depth), BITS);
            found = found.and(Finding.ofSteepness(
                    limit(depth ->
                            value.apply(depth + 1).subtract(value.apply(depth)).scaled(depth + 1)),
                    at(edge).substring(4)));
            if (f.domain().contains(edge) && Double.isInfinite(limit(value).value())) {
                return new Finding(
                        "finite values on a closed boundary",
                        Optional.of("it has no finite limit" + at(edge)
                                + ", so the domain must be open there: use < in place of <="));
            }
        }
        return found;
    }

    /** Of something that rises with the depth. Growth that is falling off belongs to a small power, which may yet converge. */
    private static Limit limit(IntFunction<Real> atDepth) {
        Real[] samples = IntStream.of(28, 56, 112, 224).mapToObj(atDepth).toArray(Real[]::new);
        Real[] changes = Real.all(3, k -> samples[k + 1].subtract(samples[k]));
        if (changes[2].isNumber()
                && changes[1].isNumber()
                && (changes[2].sign() == 0 || changes[2].magnitude() < changes[1].magnitude() - 8)) {
            return Limit.FINITE;
        }
        double growth = changes[2].divide(changes[1]).toDouble();
        boolean keepsUp = growth >= 1
                && growth >= (1 - 1e-4) * changes[1].divide(changes[0]).toDouble();
        return changes[2].sign() > 0 && keepsUp ? Limit.infinite(1) : Limit.UNKNOWN;
    }
}
