package org.bregman.families;

import org.bregman.functions.Bounded;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.NoisyChart;

/** Matrices in another basis, of the whole space or of a part that holds them all. */
class CongruentChart implements NoisyChart {
    private final LegendreFunction function;
    private final Congruence there;
    private final Congruence back;

    CongruentChart(LegendreFunction function, Congruence there, Congruence back) {
        this.function = function;
        this.there = there;
        this.back = back;
    }

    @Override
    public LegendreFunction function() {
        return function;
    }

    final double[][] image(double[] typed) {
        return there.apply(Symmetric.typed(typed, 0));
    }

    @Override
    public double[] coordinates(double[] typed) {
        return Symmetric.pack(image(typed));
    }

    @Override
    public double[] noise(double[] typed, double[] coordinates) {
        return Vectors.widened(Symmetric.pack(there.spread(Symmetric.rounding(typed, 0))), 3, coordinates);
    }

    @Override
    public Bounded typed(Bounded coordinates) {
        double[] errors = Vectors.widened(coordinates.errors(), 6, coordinates.values());
        double[] entries = Vectors.joined(back.apply(Symmetric.unpack(coordinates.values())));
        return new Bounded(entries, Vectors.widened(Vectors.joined(back.spread(Symmetric.unpack(errors))), 1, entries));
    }
}
