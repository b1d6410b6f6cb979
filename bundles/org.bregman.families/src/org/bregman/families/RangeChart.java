package org.bregman.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bregman.functions.Bounded;
import org.bregman.functions.PointForm;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Spectrum;
import org.bregman.functions.numerics.Vectors;

/** States on the subspace that they span. What rounding has put outside it counts as an error. */
final class RangeChart extends CongruentChart {
    /** The largest entry that any state has outside the subspace. */
    private final double outside;

    private RangeChart(Congruence there, Congruence back, double outside) {
        super(SpectralFunction.ENTROPY, there, back);
        this.outside = outside;
    }

    /** Empty if the states span everything, or nothing. */
    static Optional<PointForm.Chart> of(double[][] points, boolean paired) {
        List<double[][]> states = Arrays.stream(points)
                .map(point -> Symmetric.typed(point, 0))
                .filter(state -> Symmetric.trace(state) > 0)
                .toList();
        if (states.isEmpty()) {
            return Optional.empty();
        }
        Spectrum mean = Spectrum.of(Congruence.mean(states.stream()
                .map(state -> Matrices.scaled(1 / Symmetric.trace(state), state))
                .toList()));
        int rank = (int) Arrays.stream(mean.values())
                .filter(value -> value > 16 * mean.noise())
                .count();
        if (rank == mean.values().length) {
            return Optional.empty();
        }
        double[][] axes = Arrays.copyOf(mean.vectors(), rank);
        double[][] rows = paired ? inPairs(axes) : axes;
        Congruence there = new Congruence(rows, Matrices.transpose(rows));
        Congruence back = new Congruence(there.back(), rows);
        double outside = 0;
        for (double[][] state : states) {
            double lost = Vectors.norm(Vectors.joined(Matrices.plus(state, -1, back.apply(there.apply(state)))));
            outside = Math.max(outside, lost + Factorisations.roundings(rank) * Symmetric.trace(state));
        }
        return Optional.of(new RangeChart(there, back, outside));
    }

    /** A state that is singular here too must not come out indefinite. */
    @Override
    public double[] coordinates(double[] typed) {
        double[][] image = image(typed);
        double least = Math.min(0, Spectrum.of(image).least());
        return Symmetric.pack(Matrices.plus(image, -least, Matrices.identity(image.length)));
    }

    @Override
    public double[] noise(double[] typed, double[] coordinates) {
        return Vectors.map(super.noise(typed, coordinates), noise -> noise + 2 * outside);
    }

    @Override
    public Bounded typed(Bounded coordinates) {
        Bounded inside = super.typed(coordinates);
        return new Bounded(inside.values(), Vectors.map(inside.errors(), error -> error + outside));
    }

    /** An orthonormal basis of the same span in which each vector comes with i times itself. */
    private static double[][] inPairs(double[][] axes) {
        List<double[]> firsts = new ArrayList<>();
        while (2 * firsts.size() < axes.length) {
            double[] longest = Arrays.stream(axes)
                    .max(Comparator.comparingDouble(Vectors::norm))
                    .orElseThrow();
            double[] unit = Vectors.times(1 / Vectors.norm(longest), longest);
            firsts.add(unit);
            for (double[] along : List.of(unit, Congruence.twin(unit))) {
                Arrays.stream(axes).forEach(axis -> Vectors.add(axis, -Vectors.dot(axis, along), along));
            }
        }
        return Congruence.withTwins(firsts);
    }
}
