package org.bregman.iterations.internal.runs;

import java.util.OptionalInt;
import org.bregman.functions.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** Whether the last iterates of a run come back to where they were. Steps to a circumcenter can, even under the energy. */
final class Cycle {
    private static final int WATCHED = 64;
    /** An iterate is back if it is within this share of the farthest that it has been away. */
    private static final double NEAR = 1e-6;

    private final int watchedFrom;
    private double @Nullable [] anchor;
    private double farthest;
    private int period;
    private int laps;
    private boolean strayed;

    /** The limit is that on the run's iterations. */
    Cycle(int limit) {
        watchedFrom = Math.max(1, limit - WATCHED);
    }

    void see(int iteration, double[] x) {
        double[] from = anchor;
        if (iteration == watchedFrom) {
            anchor = x;
        } else if (from != null) {
            double away = Vectors.distance(x, from);
            farthest = Math.max(farthest, away);
            boolean back = away < NEAR * farthest;
            if (period == 0 && back) {
                period = iteration - watchedFrom;
            }
            if (period > 0 && (iteration - watchedFrom) % period == 0) {
                laps++;
                strayed |= !back;
            }
        }
    }

    /** An erratic run also passes near an earlier point now and then, so one return is not enough. */
    OptionalInt period() {
        return laps < 2 || strayed ? OptionalInt.empty() : OptionalInt.of(period);
    }
}
