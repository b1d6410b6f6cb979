package org.bregman.solver.internal.decimal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.dfp.Dfp;
import org.bregman.functions.PreciseScalar;
import org.bregman.solver.internal.equations.DistinctPoints;
import org.bregman.solver.internal.work.Undecidable;

/** Shows in high precision that, for the points exactly as typed, aff S meets the equations of E← in a whole flat. */
public final class FamilyProof extends DecimalAlgebra {
    private static final int DIGITS = 100;
    /** An entry that the elimination leaves this small, beside the terms that it came from, is 0. */
    private static final int VANISHED = -60;

    private FamilyProof() {
        super(DIGITS);
    }

    /** Throws {@link Undecidable} unless the flat has this dimension. */
    public static void require(DistinctPoints set, int dimension) {
        String seems = "To within rounding, the equidistant points in the points' hull fill a whole flat of dimension "
                + dimension + ". ";
        PreciseScalar f = Undecidable.<Optional<PreciseScalar>>guard(
                        () -> Optional.of(DigitAgreement.scalar(
                                set.f, (long) set.points.length * set.dimension, () -> set.points.length)),
                        why -> Optional.empty())
                .orElseThrow(
                        () -> new Undecidable(
                                seems
                                        + "Only high precision could prove that, and it is not available for this function or so many numbers."));
        if (new FamilyProof().dimension(set, f) != dimension) {
            throw new Undecidable(
                    seems
                            + "For the points exactly as typed it does not, so rounding of the input decides. Type them exactly, as fractions or expressions.");
        }
    }

    /** −1 if the equations have no solution in the hull. */
    private int dimension(DistinctPoints set, PreciseScalar f) {
        Dfp[][] points = convert(Arrays.stream(set.places)
                .mapToObj(i -> set.input.typed(i, DIGITS + 12))
                .toArray(BigDecimal[][]::new));
        Dfp[][] gradients =
                Arrays.stream(points).map(q -> map(q, j -> f.derivative(q[j]))).toArray(Dfp[][]::new);
        int m = points.length - 1;
        Dfp[][] edges = new Dfp[m][];
        Dfp[][] normals = new Dfp[m][];
        Arrays.setAll(edges, k -> minus(points[k + 1], points[0]));
        Arrays.setAll(normals, k -> minus(gradients[k + 1], gradients[0]));
        Dfp[][] system = products(normals, edges);
        Dfp[][] sizes = products(abs(normals), abs(edges));
        Dfp[][] whole = new Dfp[m][];
        Dfp[][] wholeSizes = new Dfp[m][];
        for (int k = 0; k < m; k++) {
            Dfp[] q = points[k + 1];
            Dfp distance = Arrays.stream(map(q, j -> f.value(points[0][j]).subtract(f.value(q[j]))))
                    .reduce(dot(gradients[k + 1], edges[k]), Dfp::add);
            whole[k] =
                    Stream.concat(Arrays.stream(system[k]), Stream.of(distance)).toArray(Dfp[]::new);
            wholeSizes[k] = Stream.concat(Arrays.stream(sizes[k]), Stream.of(distance.abs()))
                    .toArray(Dfp[]::new);
        }
        int rank = rank(system, sizes);
        return rank(whole, wholeSizes) > rank ? -1 : rank(edges, abs(edges)) - rank;
    }

    private static Dfp[][] abs(Dfp[][] rows) {
        return Arrays.stream(rows).map(row -> map(row, j -> row[j].abs())).toArray(Dfp[][]::new);
    }

    /** By elimination, which carries the size of the terms of each entry along. */
    private int rank(Dfp[][] matrix, Dfp[][] termSizes) {
        Dfp[][] rows = matrix.clone();
        Dfp[][] sizes = termSizes.clone();
        int rank = 0;
        for (int i = 0; i < rows.length; i++) {
            Dfp[] row = rows[i];
            Dfp[] size = sizes[i];
            int pivot = IntStream.range(0, row.length)
                    .filter(j -> row[j].abs()
                            .greaterThan(size[j].multiply(field.getOne().power10(VANISHED))))
                    .reduce((a, b) -> row[b].abs().greaterThan(row[a].abs()) ? b : a)
                    .orElse(-1);
            rank += pivot < 0 ? 0 : 1;
            for (int other = i + 1; other < rows.length && pivot >= 0; other++) {
                Dfp reach = sizes[other][pivot].divide(row[pivot].abs());
                rows[other] =
                        plus(rows[other], rows[other][pivot].divide(row[pivot]).negate(), row);
                sizes[other] = plus(sizes[other], reach, map(row, j -> row[j].abs()));
            }
        }
        return rank;
    }
}
