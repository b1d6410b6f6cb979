package org.bregman.solver.internal.noise;

/** What a center's distances from the points are to be. */
public sealed interface Aim {
    /** By how much the distance from one input point is to exceed that from another. */
    double excess(int point, int other);

    /** How far that can be off. */
    double error(int point, int other);

    /** All equal: a circumcenter. */
    enum Equal implements Aim {
        DISTANCES;

        @Override
        public double excess(int point, int other) {
            return 0;
        }

        @Override
        public double error(int point, int other) {
            return 0;
        }
    }

    /** Each above their mean by what least squares leaves: a best fit. */
    record Fit(Estimate excesses) implements Aim {
        @Override
        public double excess(int point, int other) {
            return excesses.point()[point] - excesses.point()[other];
        }

        @Override
        public double error(int point, int other) {
            return excesses.error()[point] + excesses.error()[other];
        }
    }
}
