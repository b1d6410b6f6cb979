package org.bregman.solver.internal.precise;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.dfp.Dfp;
import org.bregman.functions.PreciseScalar;
import org.bregman.functions.support.DfpNumbers;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.bregman.solver.internal.centers.PointGeometry;
import org.bregman.solver.internal.decimal.DecimalAlgebra;
import org.bregman.solver.internal.equations.Hull;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.work.Undecidable;

/**
 * Newton's method in decimal arithmetic, from the double-precision center and on the basis that was found for it. It
 * decides nothing anew, but it checks that every point's equation holds at its own precision.
 */
public final class Refinement extends DecimalAlgebra {
    private final PointGeometry geometry;
    private final PreciseScalar f;

    private final Dfp[][] points;
    /** Typed points repeat their coordinates, and one logarithm to hundreds of digits is slow. */
    private final Map<Dfp, Dfp> values = new HashMap<>();

    private final Map<Dfp, Dfp> slopes = new HashMap<>();

    Refinement(PointGeometry geometry, PreciseScalar f, BigDecimal[][] exact, int precision) {
        super(precision);
        this.geometry = geometry;
        this.f = f;
        points = convert(exact);
    }

    public BigDecimal[] center(Operator operator, Center.Unique center) {
        return solve(operator, center, UnaryOperator.identity());
    }

    /** The same with the normal equations of the least-squares problem in place of each point's own. */
    public BigDecimal[] bestFit(Operator operator, Center.Unique center) {
        return solve(operator, center, this::leastSquares);
    }

    public BigDecimal[] centroid(Direction direction, double[] guess) {
        boolean forward = direction == Direction.FORWARD;
        Dfp[] mean = mean(forward ? points : gradients());
        return Arrays.stream(forward ? mean : inverse(mean, guess))
                .map(DfpNumbers::toDecimal)
                .toArray(BigDecimal[]::new);
    }

    /** By how much one point is farther from a center than another; 0 if that is lost in the working precision. */
    public BigDecimal excess(BigDecimal[] point, BigDecimal[] other, BigDecimal[] center, Direction direction) {
        Dfp[][] all = convert(new BigDecimal[][] {point, other, center});
        Dfp first = direction == Direction.FORWARD ? distance(all[0], all[2]) : distance(all[2], all[0]);
        Dfp second = direction == Direction.FORWARD ? distance(all[1], all[2]) : distance(all[2], all[1]);
        return first.subtract(second).abs().greaterThan(first.multiply(tiny))
                ? DfpNumbers.toDecimal(first.subtract(second))
                : BigDecimal.ZERO;
    }

    private Dfp distance(Dfp[] x, Dfp[] y) {
        return Arrays.stream(map(
                        x,
                        j -> f.value(x[j])
                                .subtract(f.value(y[j]))
                                .subtract(f.derivative(y[j]).multiply(x[j].subtract(y[j])))))
                .reduce(field.getZero(), Dfp::add);
    }

    /** The equations ⟨normal, z⟩ = level, and the directions of the hull in which the center is sought. */
    private record Problem(Dfp[][] normals, Dfp[] levels, Dfp[][] directions) {}

    private Problem leastSquares(Problem all) {
        Dfp[][] normals = Arrays.copyOf(all.normals(), points.length);
        Dfp[] levels = Arrays.copyOf(all.levels(), points.length);
        // The equations are differences from the first point, whose own is 0 = 0.
        normals[points.length - 1] = map(points[0], j -> field.getZero());
        levels[points.length - 1] = field.getZero();
        requireSpanned(normals, normals[0], all.directions());
        Dfp[] mean = mean(normals);
        Dfp[][] centered = Arrays.stream(normals).map(row -> minus(row, mean)).toArray(Dfp[][]::new);
        Dfp[][] weights = products(all.directions(), centered);
        return new Problem(
                Arrays.stream(weights)
                        .map(row -> combine(normals[points.length - 1], row, centered))
                        .toArray(Dfp[][]::new),
                map(new Dfp[weights.length], k -> dot(weights[k], levels)),
                all.directions());
    }

    private Dfp[] mean(Dfp[][] rows) {
        return map(
                rows[0],
                j -> Arrays.stream(rows)
                        .map(row -> row[j])
                        .reduce(field.getZero(), Dfp::add)
                        .divide(field.newDfp(rows.length)));
    }

    private Dfp[][] gradients() {
        return Arrays.stream(points)
                .map(q -> map(q, j -> slopes.computeIfAbsent(q[j], f::derivative)))
                .toArray(Dfp[][]::new);
    }

    private BigDecimal[] solve(Operator operator, Center.Unique center, UnaryOperator<Problem> posed) {
        boolean backward = Space.ofEquations(operator) == Space.DUAL;
        boolean dualHull = backward && operator != Operator.BACKWARD;
        Space space = dualHull ? Space.DUAL : Space.PRIMAL;
        boolean curved = (operator == Operator.FORWARD || operator == Operator.DUAL_BACKWARD)
                && !geometry.euclidean
                && geometry.edges(space).length < points[0].length;
        Dfp[][] gradients = backward ? gradients() : points;
        Dfp[][] normals = new Dfp[points.length - 1][];
        Dfp[] levels = new Dfp[normals.length];
        Dfp base = level(0, backward, gradients);
        for (int i = 0; i < normals.length; i++) {
            normals[i] = minus(gradients[i + 1], gradients[0]);
            levels[i] = level(i + 1, backward, gradients).subtract(base);
        }
        Dfp[][] spanning = dualHull ? gradients : points;
        Hull hull = geometry.hull(space);
        int[] places = geometry.set.places;
        int[] edges = geometry.edges(space);
        Dfp[][] directions = Arrays.stream(edges)
                .mapToObj(e -> minus(
                        spanning[places[hull.tree.child()[e]]],
                        spanning[places[hull.tree.parent()[e]]]))
                .toArray(Dfp[][]::new);
        if (operator == Operator.BACKWARD) {
            requireSpanned(points, points[0], directions);
        }
        Problem problem = posed.apply(new Problem(normals, levels, directions));
        normals = problem.normals();
        levels = problem.levels();
        Dfp[] x;
        if (curved && points.length > 1) {
            x = curved(spanning[0], directions, normals, levels, backward, center);
        } else if (curved) {
            x = points[0];
        } else {
            // A hull that is everything needs no origin, which may be far larger than the solution.
            boolean full = edges.length == points[0].length;
            Dfp[] origin = full ? map(points[0], j -> field.getZero()) : spanning[0];
            Dfp[] z = full
                    ? solve(normals, levels)
                    : combine(
                            origin,
                            solve(products(normals, directions), residual(normals, levels, origin)),
                            directions);
            requireSolved(normals, levels, z, origin, base.abs());
            x = operator == Operator.FORWARD || operator == Operator.FORWARD_PSEUDO ? inverse(z, center.point()) : z;
        }
        return Arrays.stream(x).map(DfpNumbers::toDecimal).toArray(BigDecimal[]::new);
    }

    private Dfp level(int i, boolean backward, Dfp[][] gradients) {
        Dfp value = Arrays.stream(map(points[i], j -> values.computeIfAbsent(points[i][j], f::value)))
                .reduce(field.getZero(), Dfp::add);
        return backward ? dot(gradients[i], points[i]).subtract(value) : value;
    }

    /** The point y of the hull whose gradient z, under f or under f*, solves the equations. Returns the primal one. */
    private Dfp[] curved(
            Dfp[] origin, Dfp[][] directions, Dfp[][] normals, Dfp[] levels, boolean dual, Center.Unique center) {
        double[] guess = center.point();
        if (center.dualPoint().isPresent()) {
            throw new Undecidable(
                    "The center is closer to the boundary than a double can tell, so no more digits can be found.");
        }
        Dfp[] start = map(
                origin,
                j -> dual
                        ? f.derivative(DfpNumbers.of(field, BigDecimal.valueOf(guess[j])))
                        : DfpNumbers.of(field, BigDecimal.valueOf(guess[j])));
        // Enter the hull in the function's own metric, so that a coordinate near the boundary keeps its digits.
        Dfp[][] bent = bend(directions, dual ? inverse(start, guess) : start, dual);
        Dfp[] y = combine(
                origin,
                solve(products(bent, directions), map(new Dfp[bent.length], k -> dot(bent[k], minus(start, origin)))),
                directions);
        for (int count = 0; count < 40; count++) {
            Dfp[] at = y;
            Dfp[] z = dual ? inverse(at, guess) : map(at, j -> f.derivative(at[j]));
            Dfp[][] response = bend(directions, dual ? z : at, dual);
            Dfp[] step = solve(products(normals, response), residual(normals, levels, z));
            Dfp[] next = combine(z, step, response);
            y = combine(y, step, directions);
            Dfp floor = Arrays.stream(z)
                    .map(Dfp::abs)
                    .reduce(field.getZero(), Dfp::add)
                    .multiply(tiny.sqrt());
            if (IntStream.range(0, z.length)
                    .allMatch(j -> !next[j].subtract(z[j])
                            .abs()
                            .greaterThan(tiny.sqrt().multiply(z[j].abs().add(floor))))) {
                Dfp[] last = y;
                requireSolved(
                        normals,
                        levels,
                        next,
                        next,
                        level(0, dual, dual ? gradients() : points).abs());
                return dual ? inverse(last, guess) : last;
            }
        }
        throw new Undecidable("Newton's method did not converge in high precision.");
    }

    /** The directions times the Hessian of f at x, or times its inverse. */
    private Dfp[][] bend(Dfp[][] directions, Dfp[] x, boolean inverse) {
        Dfp[] curvature = map(x, j -> inverse ? f.curvature(x[j]).reciprocal() : f.curvature(x[j]));
        return Arrays.stream(directions)
                .map(d -> map(d, j -> d[j].multiply(curvature[j])))
                .toArray(Dfp[][]::new);
    }

    private Dfp[] inverse(Dfp[] z, double[] guess) {
        return map(z, j -> {
            Dfp t = f.inverseDerivative(z[j], guess[j]);
            if (t.isZero() && !geometry.f.domain().interval().isInterior(0)) {
                throw new Undecidable("A coordinate is too small even for high-precision arithmetic.");
            }
            return t;
        });
    }
}
