package org.bregman.solver.internal.balls;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.functions.Interval;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.internal.centers.Centers;
import org.bregman.solver.internal.decimal.DigitAgreement;
import org.bregman.solver.internal.decimal.DigitRequest;

/**
 * The coordinates in which the points are not all at one end of the interval. A separable function's forward ball and
 * centroid are found in those, and keep the others, as for an output that a channel never gives.
 */
record BoundaryFace(double[] first, int[] free) {
    /** A limit: a sentence names so many coordinates. */
    private static final int MOST_NAMED = 8;

    static BoundaryFace of(WeightedMeans means) {
        double[] first = means.points()[0];
        Interval interval = means.f().domain().interval();
        return new BoundaryFace(
                first, Indices.where(first.length, j -> interval.isInterior(first[j]) || !means.isFixed(j)));
    }

    private boolean isWhole() {
        return free.length == first.length;
    }

    double[][] restrict(double[][] points) {
        return isWhole() ? points : Matrices.map(points, q -> Matrices.pick(q, free));
    }

    BigDecimal[][] restrict(BigDecimal[][] points, int[] indices) {
        return Arrays.stream(indices)
                .mapToObj(i -> Arrays.stream(free).mapToObj(j -> points[i][j]).toArray(BigDecimal[]::new))
                .toArray(BigDecimal[][]::new);
    }

    Center extend(Center center) {
        if (isWhole() || !(center instanceof Center.Unique c)) {
            return center;
        }
        double[] point = first.clone();
        double[] errors = Vectors.map(first, t -> Vectors.EPS * Math.abs(t));
        for (int k = 0; k < free.length; k++) {
            point[free[k]] = c.coordinate(k);
            errors[free[k]] = c.coordinateError(k);
        }
        int[] held = Indices.where(first.length, j -> Arrays.binarySearch(free, j) < 0);
        Stream<String> numbers = Arrays.stream(held).limit(MOST_NAMED).mapToObj(j -> String.valueOf(j + 1));
        String list = numbers.collect(Collectors.joining(", ")) + (held.length > MOST_NAMED ? ", …" : "");
        String which = (held.length == 1 ? "coordinate " : "coordinates ") + list;
        String message = c.message() + " All points are on the boundary in " + which + ", which the center keeps.";
        return Centers.withMessage(Centers.withPoint(c, point, errors), message);
    }

    /** A held coordinate has the digits that it was typed with, which must be the same in every point. */
    Digits extend(Digits digits, DigitRequest request) {
        if (isWhole() || !(digits instanceof Digits.Known known)) {
            return digits;
        }
        BigDecimal[][] typed = request.typed();
        List<BigDecimal> all = new ArrayList<>();
        for (int j = 0; j < first.length; j++) {
            int column = j;
            int k = Arrays.binarySearch(free, j);
            if (k < 0
                    && Stream.of(typed)
                                    .map(q -> DigitAgreement.rounded(q[column], request.digits() + Digits.MOST / 2))
                                    .distinct()
                                    .count()
                            > 1) {
                throw new Undecidable("Coordinate " + (j + 1)
                        + " is on the boundary only to within double precision, not exactly as typed.");
            }
            all.add(
                    k < 0
                            ? DigitAgreement.rounded(typed[0][j], request.digits())
                            : known.coordinates().get(k));
        }
        return new Digits.Known(all);
    }
}
