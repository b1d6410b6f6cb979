package org.bregman.solver.internal.precise;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.bregman.functions.reals.LongScalar;
import org.bregman.functions.reals.Real;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.bregman.solver.internal.centers.PointGeometry;
import org.bregman.solver.internal.decimal.LongAlgebra;
import org.bregman.solver.internal.equations.Hull;
import org.bregman.solver.internal.equations.Space;

/**
 * Newton's method in high precision, from the double-precision center and on the basis that was found for it. It
 * decides nothing anew, but it checks that every point's equation holds at its own precision.
 */
public final class Refinement extends LongAlgebra {
    private final PointGeometry geometry;
    private final LongScalar f;

    private final BigDecimal[][] typed;
    private final Real[][] points;
    /** Typed points repeat their coordinates, and one logarithm to hundreds of digits is slow. */
    private final Map<BigDecimal, Real> values = new HashMap<>();

    private final Map<BigDecimal, Real> slopes = new HashMap<>();

    Refinement(PointGeometry geometry, LongScalar f, BigDecimal[][] exact, int precision) {
        super(precision);
        this.geometry = geometry;
        this.f = f;
        typed = exact;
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
        Real[] mean = mean(forward ? points : gradients(), weights());
        return decimals(forward ? mean : inverse(mean, guess));
    }

    /** Whether one point is farther from a center than another, by more than the working precision hides. */
    public boolean isFarther(BigDecimal[] point, BigDecimal[] other, BigDecimal[] center, Direction direction) {
        Real first = distance(convert(point), convert(center), direction);
        Real second = distance(convert(other), convert(center), direction);
        return first.outweighs(second.add(first.multiply(tiny)));
    }

    private Real distance(Real[] point, Real[] center, Direction direction) {
        Real[] x = direction == Direction.FORWARD ? point : center;
        Real[] y = direction == Direction.FORWARD ? center : point;
        Real rise = sum(map(x, j -> f.value(x[j]).subtract(f.value(y[j]))));
        return rise.subtract(dot(map(y, j -> f.derivative(y[j])), minus(x, y)));
    }

    /** The equations ⟨normal, z⟩ = level, and the directions of the hull in which the center is sought. */
    private record Problem(Real[][] normals, Real[] levels, Real[][] directions) {}

    /** The equations are differences from the first point, whose own is 0 = 0. */
    private Problem leastSquares(Problem all) {
        Real[] origin = zeros(points[0].length);
        requireSpanned(all.normals, origin, all.directions);
        Real[] mean = mean(all.normals, weights());
        Real[][] centered = rows(points.length, i -> minus(all.normals[i], mean));
        Real[][] mixes = weighted(products(all.directions, centered), weights());
        Real[][] normals = rows(mixes.length, k -> combine(origin, mixes[k], centered));
        return new Problem(normals, times(mixes, all.levels), all.directions);
    }

    private Real[] weights() {
        return weights(geometry.set.input.source(), points.length);
    }

    private Real[] atPoint(int i, Map<BigDecimal, Real> known, UnaryOperator<Real> function) {
        return map(points[i], j -> known.computeIfAbsent(typed[i][j], key -> function.apply(points[i][j])));
    }

    private Real[][] gradients() {
        return rows(points.length, i -> atPoint(i, slopes, f::derivative));
    }

    private BigDecimal[] solve(Operator operator, Center.Unique center, UnaryOperator<Problem> posed) {
        boolean backward = Space.ofEquations(operator) == Space.DUAL;
        Space space = Space.ofHull(operator);
        Real[][] partners = backward ? gradients() : points;
        Real[][] spanning = space == Space.DUAL ? partners : points;
        Real[] heights = map(points.length, i -> {
            Real value = sum(atPoint(i, values, f::value));
            return backward ? dot(partners[i], points[i]).subtract(value) : value;
        });
        Hull hull = geometry.hull(space);
        int[] edges = geometry.edges(space);
        Real[][] directions =
                rows(edges.length, k -> minus(spanning[hull.child(edges[k])], spanning[hull.parent(edges[k])]));
        if (operator == Operator.BACKWARD) {
            requireSpanned(points, points[0], directions);
        }
        Real[][] normals = rows(points.length, i -> minus(partners[i], partners[0]));
        Problem problem =
                posed.apply(new Problem(normals, map(heights, i -> heights[i].subtract(heights[0])), directions));
        boolean full = edges.length == points[0].length;
        if (geometry.isCurved(operator) && !full) {
            return decimals(
                    points.length == 1 ? points[0] : curved(problem, spanning[0], heights[0].abs(), backward, center));
        }
        // A hull that is everything needs no origin, which may be far larger than the solution.
        Real[] origin = full ? zeros(edges.length) : spanning[0];
        Real[] right = residual(problem.normals, problem.levels, origin);
        Real[] z = full
                ? solve(problem.normals, right)
                : combine(origin, solve(products(problem.normals, directions), right), directions);
        requireSolved(problem.normals, problem.levels, z, origin, heights[0].abs());
        return decimals(
                operator == Operator.FORWARD || operator == Operator.FORWARD_PSEUDO ? inverse(z, center.point()) : z);
    }

    /** The point y of the hull whose gradient z, under f or under f*, solves the equations. Returns the primal one. */
    private Real[] curved(Problem problem, Real[] origin, Real height, boolean dual, Center.Unique center) {
        if (center.dualPoint().isPresent()) {
            throw new Undecidable(
                    "The center is closer to the boundary than a double can tell, so no more digits can be found.");
        }
        Real[][] directions = problem.directions;
        Real[] guess = convert(center.point());
        UnaryOperator<Real[]> gradient = y -> dual ? inverse(y, center.point()) : map(y, j -> f.derivative(y[j]));
        UnaryOperator<Real[]> hessian = x -> map(x, j -> dual ? one.divide(f.curvature(x[j])) : f.curvature(x[j]));
        // Enter the hull in the function's own metric, so that a coordinate near the boundary keeps its digits.
        Real[][] metric = weighted(directions, hessian.apply(guess));
        Real[] offset = minus(dual ? map(guess, j -> f.derivative(guess[j])) : guess, origin);
        Real[] start = combine(origin, solve(products(metric, directions), times(metric, offset)), directions);
        // The iterate is y followed by its gradient as the step predicts it. Either may settle long after the other.
        int n = start.length;
        Real[] both = joined(start, gradient.apply(start));
        Real[] sizes = {sum(abs(start)), sum(abs(Arrays.copyOfRange(both, n, 2 * n)))};
        Real[] floors = map(both, j -> sizes[j / n]);
        Real[] last = converge(both, floors, at -> {
            Real[] y = Arrays.copyOf(at, n);
            Real[] z = gradient.apply(y);
            Real[][] response = weighted(directions, hessian.apply(dual ? z : y));
            Real[] step = solve(products(problem.normals, response), residual(problem.normals, problem.levels, z));
            return joined(combine(y, step, directions), combine(z, step, response));
        });
        Real[] z = Arrays.copyOfRange(last, n, 2 * n);
        requireSolved(problem.normals, problem.levels, z, z, height);
        return dual ? z : Arrays.copyOf(last, n);
    }

    private Real[] inverse(Real[] z, double[] guess) {
        return map(z, j -> f.inverseDerivative(z[j], guess[j]));
    }
}
