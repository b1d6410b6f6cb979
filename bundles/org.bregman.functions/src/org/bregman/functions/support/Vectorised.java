package org.bregman.functions.support;

/**
 * A careful separable function that works on whole arrays, in loops that the compiler turns into vector instructions. The
 * entries need not be one point, so a pass over many short points can take a hundred of them at once. Nothing is allocated.
 */
public interface Vectorised {

    /** φ′(s) − φ′(t) for the first so many entries. It is not finite where one of the two is on the boundary. */
    void slopes(double[] s, double[] t, int count, double[] result);

    /** The distances D(s, t), for s in the domain and t in its interior. */
    void distances(double[] s, double[] t, int count, double[] result);

    /** How far the rounding of each interior entry moves φ′. */
    void slopeNoise(double[] t, int count, double[] result);
}
