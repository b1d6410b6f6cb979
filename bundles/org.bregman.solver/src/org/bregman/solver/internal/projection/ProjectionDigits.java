package org.bregman.solver.internal.projection;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.dfp.Dfp;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.PreciseScalar;
import org.bregman.functions.support.DfpNumbers;
import org.bregman.functions.support.Supervised;
import org.bregman.solver.AffineSubspace;
import org.bregman.solver.Digits;
import org.bregman.solver.internal.convex.Estimate;
import org.bregman.solver.internal.decimal.DecimalAlgebra;
import org.bregman.solver.internal.decimal.DigitAgreement;
import org.bregman.solver.internal.decimal.SeriesCheck;
import org.bregman.solver.internal.equations.Hull;
import org.bregman.solver.internal.linear.Echelon;
import org.bregman.solver.internal.work.Undecidable;

/** Newton's method for a projection in decimal arithmetic, from the double-precision result and on its basis. */
final class ProjectionDigits extends DecimalAlgebra {
    private final PreciseScalar f;
    private final boolean forward;
    private final HeldCoordinates held;
    private final double[] roughError;
    private final Dfp[] y;
    private final Dfp[][] rows;

    private ProjectionDigits(
            PreciseScalar f,
            boolean forward,
            HeldCoordinates held,
            double[] roughError,
            BigDecimal[][] exact,
            int precision) {
        super(precision);
        this.f = f;
        this.forward = forward;
        this.held = held;
        this.roughError = roughError;
        Dfp[][] all = convert(exact);
        y = all[0];
        rows = Arrays.copyOfRange(all, 1, all.length);
    }

    /** The whole flat is as it was given; the cut one has only the coordinates that move. */
    static Digits of(
            LegendreFunction f,
            boolean forward,
            HeldCoordinates held,
            AffineSubspace onto,
            Flat whole,
            Flat cut,
            Estimate rough,
            IntFunction<BigDecimal[][]> exact,
            int digits) {
        Echelon basis = whole instanceof SpannedFlat spanned ? spanned.basis() : ((SolvedFlat) whole).normals();
        PreciseScalar scalar = DigitAgreement.scalar(
                f, (long) held.y().length * Math.max(1, basis.source().count()), basis::rank);
        double[] start = held.restrict(rough.point());
        if (!f.domain().isInterior(start)) {
            throw new Undecidable(
                    "The projection is closer to the boundary than a double can tell, so no more digits can be found.");
        }
        // Forward, a coordinate of y that is far smaller than that of z shows only so far down in the gradient.
        double[] y = held.restrict(held.y());
        int spare = !forward
                ? 0
                : 2
                        * (int) IntStream.range(0, y.length)
                                .mapToDouble(j -> Math.log10(Math.abs(start[j] / y[j])))
                                .filter(Double::isFinite)
                                .reduce(0, Math::max);
        return Supervised.run(f, () -> {
            Digits.Known found = DigitAgreement.of(rough, f.domain().interval(), digits, precision -> {
                ProjectionDigits run = new ProjectionDigits(
                        scalar,
                        forward,
                        held,
                        held.restrict(rough.error()),
                        exact.apply(precision + spare),
                        precision + spare);
                Dfp[] z = run.convert(new BigDecimal[][] {
                    Arrays.stream(start).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new)
                })[0];
                return run.extend(
                        cut instanceof SolvedFlat solved
                                ? run.solving(solved.normals().basis(), z)
                                : run.spanned((SpannedFlat) whole, onto instanceof AffineSubspace.Through, z));
            });
            SeriesCheck.require(scalar, f.domain().interval(), new double[][] {held.y()}, rough, found, digits);
            return found;
        });
    }

    private Dfp[] moving(Dfp[] x) {
        return Arrays.stream(held.moving()).mapToObj(j -> x[j]).toArray(Dfp[]::new);
    }

    private BigDecimal[] extend(Dfp[] z) {
        Dfp[] all = y.clone();
        IntStream.range(0, z.length).forEach(k -> all[held.moving()[k]] = z[k]);
        return Arrays.stream(all).map(DfpNumbers::toDecimal).toArray(BigDecimal[]::new);
    }

    private Dfp[] solving(int[] basis, Dfp[] start) {
        Dfp[][] all = Arrays.stream(rows).map(this::moving).toArray(Dfp[][]::new);
        Dfp[] right = map(
                new Dfp[rows.length],
                i -> Arrays.stream(held.held())
                        .mapToObj(j -> rows[i][j].multiply(y[j]))
                        .reduce(rows[i][y.length], Dfp::subtract));
        Dfp[][] normals = Arrays.stream(basis).mapToObj(i -> all[i]).toArray(Dfp[][]::new);
        Dfp[] levels = Arrays.stream(basis).mapToObj(i -> right[i]).toArray(Dfp[]::new);
        Dfp[] zero = map(start, j -> field.getZero());
        requireSpanned(all, zero, normals);
        Dfp[] z = newton(start, (at, local) -> {
            Dfp[][] bent = Arrays.stream(normals)
                    .map(row -> map(row, j -> row[j].divide(local[1][j])))
                    .toArray(Dfp[][]::new);
            Dfp[] alone = map(at, j -> at[j].subtract(local[0][j].divide(local[1][j])));
            return combine(alone, solve(products(normals, bent), residual(normals, levels, alone)), bent);
        });
        requireSolved(all, right, z, zero, field.getZero());
        return z;
    }

    private Dfp[] spanned(SpannedFlat flat, boolean affine, Dfp[] start) {
        Dfp[] origin = affine ? rows[0] : map(y, j -> field.getZero());
        List<Dfp[]> directions = new ArrayList<>();
        for (int e : flat.basis().basis()) {
            directions.add(
                    flat.basis().source() instanceof Hull hull
                            ? minus(
                                    rows[hull.set.places[hull.tree.child()[e]]],
                                    rows[hull.set.places[hull.tree.parent()[e]]])
                            : rows[e]);
        }
        requireSpanned(rows, origin, directions.toArray(Dfp[][]::new));
        Dfp[] base =
                moving(hold(origin, directions, held.heldFirst(flat).basis().pivots()));
        Dfp[][] free = directions.stream().map(this::moving).toArray(Dfp[][]::new);
        return newton(start, (at, local) -> {
            Dfp[][] bent = Arrays.stream(free)
                    .map(row -> map(row, j -> row[j].multiply(local[1][j])))
                    .toArray(Dfp[][]::new);
            Dfp[] right =
                    map(new Dfp[free.length], k -> dot(bent[k], minus(at, base)).subtract(dot(free[k], local[0])));
            return combine(base, solve(products(bent, free), right), free);
        });
    }

    /** Spends one direction on each held pivot, and returns a point of the flat that has the held coordinates. */
    private Dfp[] hold(Dfp[] origin, List<Dfp[]> directions, int[] pivots) {
        Dfp[] point = origin;
        for (int j : pivots) {
            if (Arrays.binarySearch(held.held(), j) >= 0) {
                Dfp[] spent = Collections.max(
                        directions,
                        Comparator.comparing(d -> DfpNumbers.toDecimal(d[j]).abs()));
                directions.remove(spent);
                directions.replaceAll(d -> plus(d, d[j].divide(spent[j]).negate(), spent));
                point = plus(point, y[j].subtract(point[j]).divide(spent[j]), spent);
            }
        }
        Dfp size = Arrays.stream(rows)
                .flatMap(Arrays::stream)
                .map(Dfp::abs)
                .reduce(field.getZero(), Dfp::add)
                .multiply(tiny);
        for (int j : held.held()) {
            if (point[j].subtract(y[j]).abs().greaterThan(size)
                    || directions.stream().anyMatch(d -> d[j].abs().greaterThan(size))) {
                throw new Undecidable(
                        "The subspace has the held coordinates only to within double precision, so no more digits can be given.");
            }
        }
        return point;
    }

    /** The step takes a point, with the gradient and the diagonal Hessian of the distance there, to the next point. */
    private Dfp[] newton(Dfp[] start, BiFunction<Dfp[], Dfp[][], Dfp[]> step) {
        Dfp[] given = moving(y);
        Dfp[] target = forward ? given : map(given, j -> f.derivative(given[j]));
        Dfp[] z = start;
        for (int count = 0; count < 60; count++) {
            Dfp[] at = z;
            Dfp[] gradient = map(
                    at,
                    j -> forward
                            ? forwardSlope(at[j], given[j])
                            : f.derivative(at[j]).subtract(target[j]));
            Dfp[] hessian = map(at, j -> {
                Dfp h = at[j].abs()
                        .add(DfpNumbers.of(field, BigDecimal.valueOf(roughError[j])))
                        .multiply(at[j].power10(-field.getRadixDigits()));
                return forward
                        ? forwardSlope(at[j].add(h), given[j])
                                .subtract(gradient[j])
                                .divide(h)
                        : f.curvature(at[j]);
            });
            Dfp[] next = step.apply(at, new Dfp[][] {gradient, hessian});
            Dfp small = tiny.sqrt();
            if (IntStream.range(0, at.length)
                    .allMatch(j -> !next[j].subtract(at[j])
                            .abs()
                            .greaterThan(small.multiply(at[j].abs()
                                    .add(small.multiply(DfpNumbers.of(field, BigDecimal.valueOf(roughError[j])))))))) {
                return next;
            }
            z = next;
        }
        throw new Undecidable("Newton's method did not converge in high precision.");
    }

    private Dfp forwardSlope(Dfp t, Dfp given) {
        return f.curvature(t).multiply(t.subtract(given));
    }
}
