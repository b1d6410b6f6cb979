package org.bregman.model;

import java.util.Optional;
import java.util.stream.IntStream;
import org.bregman.functions.PointForm;

/** What the numbers of a point are, as far as preparing them depends on it. */
public enum PointLayout {
    VECTOR,
    /** A square matrix, row by row. */
    MATRIX,
    /** A mean, and then a covariance row by row. */
    GAUSSIAN;

    public static PointLayout of(Optional<PointForm.Look> look) {
        return switch (look.orElse(PointForm.Look.PLAIN)) {
            case PLAIN, PROBABILITIES -> VECTOR;
            case MATRIX -> MATRIX;
            case GAUSSIAN -> GAUSSIAN;
        };
    }

    /** How many of a point's numbers stand before its matrix. */
    int before(int count) {
        return this == GAUSSIAN ? (int) Math.sqrt(count) : 0;
    }

    /** The places of the numbers whose sum is made 1 by scaling: all of a vector, and the diagonal of a matrix. */
    IntStream summed(int count) {
        int size = (int) Math.sqrt(count - before(count));
        return this == VECTOR
                ? IntStream.range(0, count)
                : IntStream.range(0, size).map(i -> before(count) + i * size + i);
    }
}
