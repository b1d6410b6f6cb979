package org.bregman.solver.internal.decimal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.functions.reals.LongScalar;
import org.bregman.functions.reals.Real;
import org.bregman.functions.work.Budget;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.PointSource;

/** Vectors, linear systems and Newton's method in numbers of one great precision. Only their middles are used. */
public class LongAlgebra {
    /** Measured: the working precision has the first so many digits more than was asked for, and the tolerance the second so many fewer. */
    private static final int SPARE_DIGITS = 12;

    private static final int LOST_DIGITS = 20;

    /** A limit: a number beyond 2 to this power, or below its reciprocal, takes too long to write in decimals. */
    private static final long MOST_EXPONENT = 420_000;

    protected final Real zero;
    protected final Real one;

    /** Below this, relative to its terms, a sum counts as 0. */
    protected final Real tiny;

    protected LongAlgebra(int digits) {
        one = Real.of(1, Real.bitsFor(digits + SPARE_DIGITS));
        zero = one.constant(0);
        tiny = one.scaled(-Real.bitsFor(digits - LOST_DIGITS));
    }

    protected final Real[] convert(BigDecimal[] row) {
        return map(row.length, j -> Real.of(row[j], one.bits()));
    }

    protected final Real[][] convert(BigDecimal[][] rows) {
        return rows(rows.length, i -> convert(rows[i]));
    }

    protected final Real[] convert(double[] row) {
        return map(row.length, j -> one.constant(row[j]));
    }

    protected static BigDecimal[] decimals(Real[] x) {
        if (Stream.of(x).anyMatch(t -> !t.isZero() && Math.abs(t.magnitude()) > MOST_EXPONENT)) {
            throw new Undecidable("A coordinate is too small or too large even for high-precision arithmetic.");
        }
        Function<Real, BigDecimal> decimal = t -> t.isZero() ? BigDecimal.ZERO : t.toDecimal(t.digits());
        return Stream.of(x).map(decimal).toArray(BigDecimal[]::new);
    }

    protected final Real[] zeros(int length) {
        return map(length, j -> zero);
    }

    protected static Real[] map(int length, IntFunction<Real> entry) {
        Real[] result = new Real[length];
        for (int j = 0; j < length; j++) {
            Checkpoint.pass();
            result[j] = entry.apply(j).middle();
            if (!result[j].isNumber()) {
                throw new Undecidable(
                        "Taken exactly as typed, a point or the center leaves the domain or the range of high-precision arithmetic.");
            }
        }
        return result;
    }

    protected static Real[] map(Real[] shape, IntFunction<Real> entry) {
        return map(shape.length, entry);
    }

    protected static Real[][] rows(int count, IntFunction<Real[]> row) {
        return IntStream.range(0, count).mapToObj(row).toArray(Real[][]::new);
    }

    protected static Real[] joined(Real[] first, Real... second) {
        return Stream.of(first, second).flatMap(Arrays::stream).toArray(Real[]::new);
    }

    protected static Real[] abs(Real[] x) {
        return map(x, j -> x[j].abs());
    }

    protected final Real sum(Real[] x) {
        return Stream.of(x).reduce(zero, Real::add).middle();
    }

    protected static Real[] minus(Real[] a, Real[] b) {
        return map(a, j -> a[j].subtract(b[j]));
    }

    protected static Real[] plus(Real[] a, Real factor, Real[] b) {
        return map(a, j -> a[j].add(factor.multiply(b[j])));
    }

    protected final Real dot(Real[] a, Real[] b) {
        return sum(map(a, j -> a[j].multiply(b[j])));
    }

    protected final Real[] times(Real[][] a, Real[] x) {
        return map(a.length, i -> dot(a[i], x));
    }

    /** A Bᵀ. */
    protected final Real[][] products(Real[][] a, Real[][] b) {
        return rows(a.length, i -> times(b, a[i]));
    }

    /** Each row times a diagonal matrix. */
    protected static Real[][] weighted(Real[][] a, Real[] diagonal) {
        return rows(a.length, i -> map(diagonal, j -> a[i][j].multiply(diagonal[j])));
    }

    protected static Real[][] transpose(Real[][] a, int width) {
        return rows(width, j -> map(a.length, i -> a[i][j]));
    }

    protected static Real[] combine(Real[] origin, Real[] coefficients, Real[][] directions) {
        Real[] x = origin;
        for (int k = 0; k < directions.length; k++) {
            x = plus(x, coefficients[k], directions[k]);
        }
        return x;
    }

    protected final Real[] residual(Real[][] normals, Real[] levels, Real[] z) {
        return minus(levels, times(normals, z));
    }

    protected final Real[] solve(Real[][] matrix, Real[] right) {
        Real[][] solution = solveAll(matrix, rows(right.length, i -> new Real[] {right[i]}));
        return map(solution.length, k -> solution[k][0]);
    }

    /** Gaussian elimination on a tall system with a matrix on the right, using the rows with the largest pivots. */
    protected final Real[][] solveAll(Real[][] matrix, Real[][] right) {
        int r = matrix.length == 0 ? 0 : matrix[0].length;
        Real[][] rows = rows(matrix.length, i -> joined(matrix[i], right[i]));
        for (int k = 0; k < r; k++) {
            for (int i = k + 1; i < rows.length; i++) {
                if (rows[i][k].outweighs(rows[k][k])) {
                    Collections.swap(Arrays.asList(rows), i, k);
                }
            }
            for (int i = 0; i < rows.length; i++) {
                if (i != k) {
                    rows[i] = plus(rows[i], rows[i][k].divide(rows[k][k]).negate(), rows[k]);
                }
            }
        }
        return rows(r, k -> map(right[0], l -> rows[k][r + l].divide(rows[k][k])));
    }

    /** Newton's method, until no coordinate changes in the first half of its digits. The floors are the least sizes that count. */
    protected final Real[] converge(Real[] start, Real[] floors, UnaryOperator<Real[]> step) {
        Real small = tiny.sqrt();
        Real[] z = start;
        for (Budget budget = new Budget(LongScalar.MOST_STEPS); budget.spend(); ) {
            Real[] before = z;
            Real[] next = step.apply(before);
            Real[] allowed = plus(abs(before), small, floors);
            if (IntStream.range(0, z.length)
                    .noneMatch(j -> next[j].subtract(before[j]).outweighs(small.multiply(allowed[j])))) {
                return next;
            }
            z = next;
        }
        throw new Undecidable("Newton's method did not converge in high precision.");
    }

    /** Each equation must hold but for the rounding of its terms, which include those that its level was made from. */
    protected final void requireSolved(Real[][] normals, Real[] levels, Real[] z, Real[] origin, Real ofLevels) {
        Real[] sizes = plus(abs(z), one, abs(origin));
        Real size = ofLevels.add(sum(abs(levels))).add(sum(map(levels, i -> dot(sizes, abs(normals[i])))));
        if (Stream.of(residual(normals, levels, z)).anyMatch(miss -> miss.outweighs(size.multiply(tiny)))) {
            throw new Undecidable(
                    "The points are dependent or equidistant only to within double precision, not exactly as typed, so no more digits can be given.");
        }
    }

    /** One combination of all rows lies in the flat through the origin only if, bar a coincidence, each of them does. */
    protected final void requireSpanned(Real[][] rows, Real[] origin, Real[][] directions) {
        Real[] weights = convert(new Random(1).doubles(rows.length).toArray());
        Real[] mix = combine(zeros(origin.length), weights, rows(rows.length, i -> minus(rows[i], origin)));
        Real[][] columns = transpose(directions, mix.length);
        Real[] coefficients = solve(columns, mix);
        requireSolved(columns, mix, coefficients, coefficients, zero);
    }

    /** The weights of so many points, which are 1 if they have none. */
    protected final Real[] weights(PointSource source, int count) {
        return map(count, i -> source.hasWeights() ? Real.of(source.weight(i, one.digits()), one.bits()) : one);
    }

    /** The weighted mean of the rows. */
    protected final Real[] mean(Real[][] a, Real[] weights) {
        Real[][] columns = transpose(a, a[0].length);
        Real total = sum(weights);
        return map(a[0], j -> dot(columns[j], weights).divide(total));
    }
}
