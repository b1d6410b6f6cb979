package org.bregman.functions.support;

import org.bregman.functions.PointForm;

/** A chart that mixes a point's entries, so that the error of a coordinate is not a share of that coordinate's size. */
public interface NoisyChart extends PointForm.Chart {
    /** For each coordinate, how far the rounding of the typed point and of the map can have moved it. */
    double[] noise(double[] typed, double[] coordinates);

    @Override
    default double roundings() {
        return 1;
    }
}
