package org.bregman.solver.internal.projection;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.reals.LongScalar;
import org.bregman.functions.reals.Real;
import org.bregman.functions.work.Supervised;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.Digits;
import org.bregman.solver.internal.decimal.DigitAgreement;
import org.bregman.solver.internal.decimal.DigitRequest;
import org.bregman.solver.internal.decimal.LongAlgebra;
import org.bregman.solver.internal.decimal.SeriesCheck;
import org.bregman.solver.internal.equations.Hull;
import org.bregman.solver.internal.linear.Echelon;
import org.bregman.solver.internal.noise.Estimate;

/** Newton's method for a projection in high precision, from the double-precision result and on its basis. */
final class ProjectionDigits extends LongAlgebra {
    /** What double precision has found. The whole flat is as it was given; the cut one has only the coordinates that move. */
    record Rough(boolean forward, HeldCoordinates held, boolean affine, Flat whole, Flat cut, Estimate z) {}

    private final LongScalar f;
    private final boolean forward;
    private final HeldCoordinates held;
    private final Real[] roughError;
    private final Real[] y;
    private final Real[][] rows;

    private ProjectionDigits(LongScalar f, Rough rough, DigitRequest request, int precision) {
        super(precision);
        this.f = f;
        forward = rough.forward;
        held = rough.held;
        roughError = convert(held.restrict(rough.z.error()));
        Real[][] all = convert(request.exact().apply(precision));
        y = all[0];
        rows = Arrays.copyOfRange(all, 1, all.length);
    }

    static Digits of(LegendreFunction f, Rough rough, DigitRequest request) {
        Echelon basis =
                rough.whole instanceof SpannedFlat spanned ? spanned.basis() : ((SolvedFlat) rough.whole).normals();
        double[] y = rough.held.y();
        LongScalar scalar = DigitAgreement.scalar(
                f, (long) y.length * Math.max(1, basis.source().count()), basis::rank);
        if (!f.domain().isInterior(rough.held.restrict(rough.z.point()))) {
            throw new Undecidable(
                    "The projection is closer to the boundary than a double can tell, so no more digits can be found.");
        }
        // Forward, a coordinate of y that is far smaller than that of z shows only so far down in the gradient.
        double[] orders = Vectors.of(y.length, j -> Math.log10(Math.abs(rough.z.point()[j] / y[j])));
        int spare = rough.forward
                ? 2 * (int) Arrays.stream(orders).filter(Double::isFinite).reduce(0, Math::max)
                : 0;
        IntFunction<BigDecimal[]> at =
                precision -> new ProjectionDigits(scalar, rough, request, precision + spare).refine(rough);
        return Supervised.run(f, () -> {
            Digits.Known found = DigitAgreement.of(rough.z, f.domain().interval(), request.digits(), at);
            SeriesCheck.require(scalar, f.domain().interval(), new double[][] {y}, rough.z, found, request.digits());
            return found;
        });
    }

    private BigDecimal[] refine(Rough rough) {
        Real[] start = convert(held.restrict(rough.z.point()));
        Real[] z = rough.cut instanceof SolvedFlat solved
                ? solving(solved.normals().basis(), start)
                : spanned((SpannedFlat) rough.whole, rough.affine, start);
        Real[] all = y.clone();
        IntStream.range(0, z.length).forEach(k -> all[held.moving()[k]] = z[k]);
        return decimals(all);
    }

    private Real[] moving(Real[] x) {
        return Arrays.stream(held.moving()).mapToObj(j -> x[j]).toArray(Real[]::new);
    }

    private Real[] solving(int[] basis, Real[] start) {
        Real[][] all = rows(rows.length, i -> moving(rows[i]));
        Real[] fixed = map(y, j -> Arrays.binarySearch(held.held(), j) < 0 ? zero : y[j]);
        Real[] right = map(rows.length, i -> rows[i][y.length].subtract(dot(fixed, rows[i])));
        Real[][] normals = rows(basis.length, k -> all[basis[k]]);
        Real[] levels = map(basis.length, k -> right[basis[k]]);
        requireSpanned(all, zeros(start.length), normals);
        Real[] z = converge(start, roughError, at -> {
            Real[] slope = slope(at);
            Real[] curvature = curvature(at, slope);
            Real[][] weighted = weighted(normals, map(at, j -> one.divide(curvature[j])));
            Real[] alone = map(at, j -> at[j].subtract(slope[j].divide(curvature[j])));
            return combine(alone, solve(products(normals, weighted), residual(normals, levels, alone)), weighted);
        });
        requireSolved(all, right, z, zeros(z.length), zero);
        return z;
    }

    private Real[] spanned(SpannedFlat flat, boolean affine, Real[] start) {
        Real[] origin = affine ? rows[0] : zeros(y.length);
        List<Real[]> directions = new ArrayList<>();
        for (int e : flat.basis().basis()) {
            directions.add(
                    flat.basis().source() instanceof Hull hull
                            ? minus(rows[hull.child(e)], rows[hull.parent(e)])
                            : rows[e]);
        }
        requireSpanned(rows, origin, directions.toArray(Real[][]::new));
        Real[] base =
                moving(hold(origin, directions, held.heldFirst(flat).basis().pivots()));
        Real[][] free = directions.stream().map(this::moving).toArray(Real[][]::new);
        return converge(start, roughError, at -> {
            Real[] slope = slope(at);
            Real[][] weighted = weighted(free, curvature(at, slope));
            Real[] right = minus(times(weighted, minus(at, base)), times(free, slope));
            return combine(base, solve(products(weighted, free), right), free);
        });
    }

    /** Spends one direction on each held pivot, and returns a point of the flat that has the held coordinates. */
    private Real[] hold(Real[] origin, List<Real[]> directions, int[] pivots) {
        Real[] point = origin;
        for (int j : pivots) {
            if (Arrays.binarySearch(held.held(), j) >= 0) {
                Real[] spent = directions.stream()
                        .reduce((a, b) -> b[j].outweighs(a[j]) ? b : a)
                        .orElseThrow();
                directions.remove(spent);
                directions.replaceAll(d -> plus(d, d[j].divide(spent[j]).negate(), spent));
                point = plus(point, y[j].subtract(point[j]).divide(spent[j]), spent);
            }
        }
        Real size = sum(map(rows.length, i -> sum(abs(rows[i])))).multiply(tiny);
        for (int j : held.held()) {
            if (point[j].subtract(y[j]).outweighs(size) || directions.stream().anyMatch(d -> d[j].outweighs(size))) {
                throw new Undecidable(
                        "The subspace has the held coordinates only to within double precision, so no more digits can be given.");
            }
        }
        return point;
    }

    /** The gradient of the distance at z. Forward it holds φ″, which may come with only half the digits that it is asked for. */
    private Real[] slope(Real[] z) {
        Real[] given = moving(y);
        if (forward) {
            Real[] curvature =
                    map(z, j -> f.curvature(z[j].withBits(2 * one.bits())).withBits(one.bits()));
            return map(z, j -> curvature[j].multiply(z[j].subtract(given[j])));
        }
        return map(z, j -> f.derivative(z[j]).subtract(f.derivative(given[j])));
    }

    /** Its Hessian, which is diagonal. Forward it is a difference of two gradients. */
    private Real[] curvature(Real[] z, Real[] slope) {
        if (!forward) {
            return map(z, j -> f.curvature(z[j]));
        }
        Real[] step = map(z, j -> z[j].abs().add(roughError[j]).scaled(-one.bits() / 2));
        Real[] rise = minus(slope(plus(z, one, step)), slope);
        return map(z, j -> rise[j].divide(step[j]));
    }
}
