package org.bregman.families;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.bregman.functions.Bounded;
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
        double[] entries = Symmetric.entries(Symmetric.unpack(coordinates.values()));
        return new Bounded(
                entries, Vectors.widened(Symmetric.entries(Symmetric.unpack(coordinates.errors())), 2, entries));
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
        return f.domain()
                .shape()
                .filter(shape -> shape.locate(x, MathArrays.scale(4, errors)) == Location.INTERIOR)
                .map(shape -> typed(new Bounded(
                        f.gradient(x),
                        MathArrays.ebeAdd(MathArrays.scale(2, f.gradientError(x, errors)), f.gradientNoise(x)))));
    }
}
