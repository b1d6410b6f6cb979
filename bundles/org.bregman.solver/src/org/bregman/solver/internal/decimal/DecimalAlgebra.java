package org.bregman.solver.internal.decimal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.bregman.functions.support.Checkpoint;
import org.bregman.functions.support.DfpFields;
import org.bregman.functions.support.DfpNumbers;
import org.bregman.solver.internal.work.Undecidable;

/** Vectors and linear systems in decimal arithmetic of one precision. */
public class DecimalAlgebra {
    protected final DfpField field;

    /** Below this, relative to its terms, a sum counts as 0. */
    protected final Dfp tiny;

    protected DecimalAlgebra(int precision) {
        field = DfpFields.of(precision + 12);
        tiny = field.getOne().power10(-(precision - 20));
    }

    protected final Dfp[][] convert(BigDecimal[][] rows) {
        return Arrays.stream(rows)
                .map(row -> Arrays.stream(row).map(t -> DfpNumbers.of(field, t)).toArray(Dfp[]::new))
                .toArray(Dfp[][]::new);
    }

    protected final Dfp[] minus(Dfp[] a, Dfp[] b) {
        return map(a, j -> a[j].subtract(b[j]));
    }

    protected final Dfp[] solve(Dfp[][] matrix, Dfp[] right) {
        Dfp[][] solution =
                solveAll(matrix, Arrays.stream(right).map(t -> new Dfp[] {t}).toArray(Dfp[][]::new));
        return map(new Dfp[solution.length], k -> solution[k][0]);
    }

    /** Gaussian elimination on a tall system with a matrix on the right, using the rows with the largest pivots. */
    protected final Dfp[][] solveAll(Dfp[][] matrix, Dfp[][] right) {
        int r = matrix.length == 0 ? 0 : matrix[0].length;
        Dfp[][] rows = new Dfp[matrix.length][];
        Arrays.setAll(
                rows,
                i -> Stream.of(matrix[i], right[i]).flatMap(Arrays::stream).toArray(Dfp[]::new));
        for (int k = 0; k < r; k++) {
            for (int i = k + 1; i < rows.length; i++) {
                if (rows[i][k].abs().greaterThan(rows[k][k].abs())) {
                    Collections.swap(Arrays.asList(rows), i, k);
                }
            }
            for (int i = 0; i < rows.length; i++) {
                rows[i] = i == k
                        ? rows[i]
                        : plus(rows[i], rows[i][k].divide(rows[k][k]).negate(), rows[k]);
            }
        }
        return IntStream.range(0, r)
                .mapToObj(k -> map(right[0], l -> rows[k][r + l].divide(rows[k][k])))
                .toArray(Dfp[][]::new);
    }

    protected static Dfp[][] transpose(Dfp[][] rows, int width) {
        return IntStream.range(0, width)
                .mapToObj(j -> Arrays.stream(rows).map(row -> row[j]).toArray(Dfp[]::new))
                .toArray(Dfp[][]::new);
    }

    protected final Dfp[][] products(Dfp[][] a, Dfp[][] b) {
        return Arrays.stream(a)
                .map(row -> map(new Dfp[b.length], l -> dot(row, b[l])))
                .toArray(Dfp[][]::new);
    }

    protected final Dfp[] residual(Dfp[][] normals, Dfp[] levels, Dfp[] z) {
        return map(levels, i -> levels[i].subtract(dot(normals[i], z)));
    }

    protected static Dfp[] combine(Dfp[] origin, Dfp[] coefficients, Dfp[][] directions) {
        Dfp[] x = origin;
        for (int k = 0; k < directions.length; k++) {
            x = plus(x, coefficients[k], directions[k]);
        }
        return x;
    }

    protected static Dfp[] plus(Dfp[] a, Dfp factor, Dfp[] b) {
        return map(a, j -> a[j].add(factor.multiply(b[j])));
    }

    protected final Dfp dot(Dfp[] a, Dfp[] b) {
        return Arrays.stream(map(a, j -> a[j].multiply(b[j]))).reduce(field.getZero(), Dfp::add);
    }

    protected static Dfp[] map(Dfp[] shape, IntFunction<Dfp> entry) {
        Dfp[] result = new Dfp[shape.length];
        for (int j = 0; j < result.length; j++) {
            Checkpoint.pass();
            result[j] = entry.apply(j);
            if (result[j].isNaN() || result[j].isInfinite()) {
                throw new Undecidable(
                        "Taken exactly as typed, a point or the center leaves the domain or the range of high-precision arithmetic.");
            }
        }
        return result;
    }

    /** Each equation must hold but for the rounding of its terms, which include those that its level was made from. */
    protected final void requireSolved(Dfp[][] normals, Dfp[] levels, Dfp[] z, Dfp[] origin, Dfp ofLevels) {
        Dfp size = ofLevels;
        for (int i = 0; i < levels.length; i++) {
            Dfp[] normal = normals[i];
            size = size.add(levels[i].abs())
                    .add(dot(map(z, j -> z[j].abs().add(origin[j].abs())), map(z, j -> normal[j].abs())));
        }
        for (Dfp miss : residual(normals, levels, z)) {
            if (miss.abs().greaterThan(size.multiply(tiny))) {
                throw new Undecidable(
                        "The points are dependent or equidistant only to within double precision, not exactly as typed, so no more digits can be given.");
            }
        }
    }

    /** One combination of all rows lies in the flat through the origin only if, bar a coincidence, each of them does. */
    protected final void requireSpanned(Dfp[][] rows, Dfp[] origin, Dfp[][] directions) {
        Random random = new Random(1);
        Dfp[] mix = map(origin, j -> field.getZero());
        for (Dfp[] q : rows) {
            mix = plus(mix, field.newDfp(random.nextInt(1 << 30)), minus(q, origin));
        }
        Dfp[][] columns = transpose(directions, mix.length);
        Dfp[] coefficients = solve(columns, mix);
        requireSolved(columns, mix, coefficients, coefficients, field.getZero());
    }
}
