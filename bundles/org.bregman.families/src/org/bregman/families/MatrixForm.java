package org.bregman.families;

import java.util.List;
import java.util.Optional;
import org.bregman.functions.Bounded;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.PointForm;
import org.bregman.functions.numerics.Vectors;

/** Points that are symmetric matrices, typed row by row. */
abstract class MatrixForm implements PointForm, PointForm.Chart {
    @Override
    public List<String> names(int count) {
        int size = (int) Math.sqrt(count);
        if (size * size != count) {
            throw new IllegalArgumentException("A point has " + count + " numbers, which is no square matrix: " + size
                    + " × " + size + " has " + size * size + ", and " + (size + 1) + " × " + (size + 1) + " has "
                    + (size + 1) * (size + 1) + ". Give each matrix in full, row by row.");
        }
        return TypedMatrix.names("X", size);
    }

    @Override
    public int twin(int index, int count) {
        return TypedMatrix.twin(index, (int) Math.sqrt(count));
    }

    @Override
    public Look look() {
        return Look.MATRIX;
    }

    @Override
    public Chart chart(int count) {
        return this;
    }

    @Override
    public double[] coordinates(double[] typed) {
        return Symmetric.pack(Symmetric.typed(typed, 0));
    }

    @Override
    public Bounded typed(Bounded coordinates) {
        double[] entries = Vectors.joined(Symmetric.unpack(coordinates.values()));
        return new Bounded(
                entries, Vectors.widened(Vectors.joined(Symmetric.unpack(coordinates.errors())), 2, entries));
    }

    @Override
    public Optional<Bounded> expectation(Bounded typed) {
        return Optional.of(typed);
    }

    @Override
    public Optional<Bounded> natural(Bounded typed) {
        double[] x = coordinates(typed.values());
        double[] errors = coordinates(typed.errors());
        LegendreFunction f = function();
        Optional<Domain.Curved> shape = f.domain().shape();
        if (shape.isEmpty() || shape.get().locate(x, Vectors.times(4, errors)) != Location.INTERIOR) {
            return Optional.empty();
        }
        return Optional.of(
                typed(new Bounded(f.gradient(x), Vectors.plus(f.gradientNoise(x), 2, f.gradientError(x, errors)))));
    }
}
