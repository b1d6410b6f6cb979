package org.bregman.families;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.functions.Bounded;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.numerics.Hermitian;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.support.HermitianForm;
import org.bregman.functions.support.NoisyChart;

/** Hermitian matrices under a function of symmetric ones, to which all work is handed in the real form. */
abstract class HermitianMatrices implements HermitianForm {
    private final MatrixForm real;
    private final LegendreFunction function;

    HermitianMatrices(MatrixForm real) {
        this.real = real;
        function = HermitianFunction.of(real.function());
    }

    /** A chart of the real forms, as one of the Hermitian matrices. */
    private static class Folded implements Chart {
        private final Chart real;
        private final LegendreFunction function;

        Folded(Chart real) {
            this.real = real;
            function = HermitianFunction.of(real.function());
        }

        @Override
        public LegendreFunction function() {
            return function;
        }

        @Override
        public double[] coordinates(double[] typed) {
            return HermitianFunction.project(real.coordinates(Hermitian.embed(typed, -1)), -1);
        }

        @Override
        public Bounded typed(Bounded coordinates) {
            return extracted(real.typed(new Bounded(
                    HermitianFunction.embed(coordinates.values(), -1),
                    HermitianFunction.embed(coordinates.errors(), 1))));
        }
    }

    private static final class FoldedWithNoise extends Folded implements NoisyChart {
        private final NoisyChart noisy;

        FoldedWithNoise(NoisyChart real) {
            super(real);
            noisy = real;
        }

        @Override
        public double[] noise(double[] typed, double[] coordinates) {
            return HermitianFunction.project(
                    noisy.noise(Hermitian.embed(typed, -1), HermitianFunction.embed(coordinates, -1)), 1);
        }
    }

    static Chart folded(Chart real) {
        return real instanceof NoisyChart noisy ? new FoldedWithNoise(noisy) : new Folded(real);
    }

    static double[][] embedded(double[][] points) {
        return Matrices.map(points, point -> Hermitian.embed(point, -1));
    }

    private static Bounded extracted(Bounded wide) {
        double[] values = Hermitian.extract(wide.values(), -1);
        double[] errors = Vectors.widened(Hermitian.extract(wide.errors(), 1), 1, values);
        int d = Hermitian.size(values.length);
        IntStream.range(0, d).forEach(i -> errors[d * d + i * d + i] = 0);
        return new Bounded(values, errors);
    }

    @Override
    public LegendreFunction function() {
        return function;
    }

    @Override
    public List<String> names(int count) {
        int d = Hermitian.size(count);
        if (2 * d * d != count) {
            throw new IllegalArgumentException(
                    "A point has " + count
                            + " numbers, but a complex matrix of d × d has 2d², which is 2, 8, 18, 32, …: the real parts row by row, and then the imaginary parts.");
        }
        return Stream.of("Re ", "Im ")
                .flatMap(part -> TypedMatrix.names("X", d).stream().map(part::concat))
                .toList();
    }

    @Override
    public int twin(int index, int count) {
        return index < count / 2 ? TypedMatrix.twin(index, Hermitian.size(count)) : index;
    }

    @Override
    public Optional<String> fault(double[] typed, boolean interior) {
        double[] wide = Hermitian.embed(typed, -1);
        int d = Hermitian.size(typed.length);
        OptionalInt place = TypedMatrix.asymmetry(wide, 0);
        if (place.isEmpty()) {
            return real.fault(wide, interior);
        }
        int k = place.getAsInt() / (2 * d) % d * d + place.getAsInt() % d;
        IntFunction<String> entry = at -> TypedMatrix.names("X", d).get(at) + " is "
                + Decimals.complex(Decimals.exact(typed[at]), Decimals.exact(typed[d * d + at]));
        int twin = TypedMatrix.twin(k, d);
        return Optional.of("is not Hermitian: " + entry.apply(k)
                + (twin == k
                        ? ", and the diagonal must be real"
                        : ", but " + entry.apply(twin) + ", not its conjugate"));
    }

    @Override
    public Chart chart(int count) {
        return folded(real);
    }

    @Override
    public Optional<Bounded> expectation(Bounded typed) {
        return Optional.of(typed);
    }

    @Override
    public Optional<Bounded> natural(Bounded typed) {
        return real.natural(new Bounded(Hermitian.embed(typed.values(), -1), Hermitian.embed(typed.errors(), 1)))
                .map(HermitianMatrices::extracted);
    }
}
