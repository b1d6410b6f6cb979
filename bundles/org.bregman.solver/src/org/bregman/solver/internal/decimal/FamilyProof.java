package org.bregman.solver.internal.decimal;

import java.util.stream.IntStream;
import org.bregman.functions.reals.LongScalar;
import org.bregman.functions.reals.Real;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.internal.noise.DistinctPoints;

/** Shows in high precision that, for the points exactly as typed, aff S meets the equations of E← in a whole flat. */
public final class FamilyProof extends LongAlgebra {
    /** Measured: this leaves 40 digits between what counts as 0 and the rounding. */
    private static final int DIGITS = 100;

    /** Measured: an entry that the elimination leaves below 2 to this power, beside the terms that it came from, is 0. */
    private static final int VANISHED = -200;

    private FamilyProof() {
        super(DIGITS);
    }

    /** Throws {@link Undecidable} unless the flat has this dimension. */
    public static void require(DistinctPoints set, int dimension) {
        String seems = "To within rounding, the equidistant points in the points' hull fill a whole flat of dimension "
                + dimension + ". ";
        long coordinates = (long) set.points.length * set.dimension;
        LongScalar f = Undecidable.attempt(() -> DigitAgreement.scalar(set.f, coordinates, () -> set.points.length))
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
    private int dimension(DistinctPoints set, LongScalar f) {
        int m = set.points.length - 1;
        Real[][] points = rows(m + 1, i -> convert(set.input.typed(set.places[i], one.digits())));
        Real[][] gradients = rows(m + 1, i -> map(set.dimension, j -> f.derivative(points[i][j])));
        Real[] values = map(m + 1, i -> sum(map(set.dimension, j -> f.value(points[i][j]))));
        Real[][] edges = rows(m, k -> minus(points[k + 1], points[0]));
        Real[][] normals = rows(m, k -> minus(gradients[k + 1], gradients[0]));
        Real[] distances = map(m, k -> values[0].subtract(values[k + 1]).add(dot(gradients[k + 1], edges[k])));
        Real[][] system = products(normals, edges);
        Real[][] sizes = products(abs(normals), abs(edges));
        int rank = rank(system, sizes);
        Real[][] whole = rows(m, k -> joined(system[k], distances[k]));
        Real[][] wholeSizes = rows(m, k -> joined(sizes[k], distances[k].abs()));
        return rank(whole, wholeSizes) > rank ? -1 : rank(edges, abs(edges)) - rank;
    }

    private static Real[][] abs(Real[][] a) {
        return rows(a.length, i -> abs(a[i]));
    }

    /** By elimination, which carries the size of the terms of each entry along. */
    private int rank(Real[][] matrix, Real[][] termSizes) {
        Real[][] rows = matrix.clone();
        Real[][] sizes = termSizes.clone();
        int rank = 0;
        for (int i = 0; i < rows.length; i++) {
            Real[] row = rows[i];
            Real[] size = sizes[i];
            int pivot = IntStream.range(0, row.length)
                    .filter(j -> row[j].outweighs(size[j].scaled(VANISHED)))
                    .reduce((a, b) -> row[b].outweighs(row[a]) ? b : a)
                    .orElse(-1);
            if (pivot < 0) {
                continue;
            }
            rank++;
            for (int other = i + 1; other < rows.length; other++) {
                Real reach = sizes[other][pivot].divide(row[pivot].abs());
                rows[other] =
                        plus(rows[other], rows[other][pivot].divide(row[pivot]).negate(), row);
                sizes[other] = plus(sizes[other], reach, abs(row));
            }
        }
        return rank;
    }
}
