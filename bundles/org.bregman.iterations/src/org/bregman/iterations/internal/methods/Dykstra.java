package org.bregman.iterations.internal.methods;

import java.util.HashMap;
import java.util.Map;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.StepFailure;
import org.bregman.iterations.internal.runs.Corrections;
import org.bregman.iterations.internal.runs.Scheme;
import org.bregman.iterations.internal.runs.StepContext;
import org.bregman.iterations.internal.runs.Walk;
import org.bregman.iterations.internal.sets.RowSet;

/**
 * Cyclic projections that first take back what the same set did a round before: y = ∇f*(∇f(x) + qᵢ), x ← Pᵢ y, qᵢ ← ∇f(y) − ∇f(x).
 * The Bregman form is that of Bauschke and Lewis (2000). It costs k projections a step, and keeps a vector for each set. For a single
 * row that vector is a multiple of the row, and only the multiple is kept, as in Hildreth's method.
 */
public final class Dykstra implements Scheme {
    /** A coordinate that a turn changes by more than this share of its distance from the boundary is still on its way. */
    private static final double STEADY = 1e-4;

    @Override
    public boolean corrects() {
        return true;
    }

    @Override
    public boolean writesOutEverySet() {
        return false;
    }

    @Override
    public PrimalDual next(StepContext step) {
        Round round = new Round(step);
        for (int i = 0; i < step.sets().size(); i++) {
            if (step.sets().get(i) instanceof RowSet row) {
                round.turn(i, row);
            } else {
                round.turn(i);
            }
        }
        double noise = Math.max(
                round.noise, Roundings.ROUTINE * Vectors.norm(round.walk.point().x()));
        step.keep(new Corrections(round.shifts, round.multiples, round.drift, round.steady, noise));
        return round.walk.point();
    }

    /** One turn of each set. */
    private static final class Round {
        private final StepContext step;
        private final BregmanGeometry geometry;
        private final Walk walk;
        private final Map<Integer, double[]> shifts;
        private final double[] multiples;
        private double drift;
        private double noise;
        private boolean steady = true;

        Round(StepContext step) {
            this.step = step;
            geometry = step.geometry();
            walk = step.walk();
            shifts = new HashMap<>(step.corrections().map(Corrections::shifts).orElse(Map.of()));
            multiples = step.corrections()
                    .map(before -> before.multiples().clone())
                    .orElseGet(() -> new double[step.sets().size()]);
        }

        void turn(int set) {
            PrimalDual at = walk.point();
            double[] shift = shifts.remove(set);
            PrimalDual corrected = shift == null ? at : corrected(set, Vectors.plus(at.y(), 1, shift));
            ProjectionFoot foot = step.project(set, corrected);
            if (foot.hasMoved()) {
                shifts.put(set, Vectors.times(-1, foot.normal()));
            }
            drift = Math.max(drift, Vectors.distance(foot.point().x(), at.x()));
            noise = Math.max(
                    noise,
                    foot.doubt() + Roundings.ROUTINE * Vectors.norm(geometry.isEuclidean() ? corrected.x() : at.x()));
            steady = steady
                    && (geometry.isEuclidean()
                            || geometry.isWithinShare(at, foot.point().x(), STEADY));
            walk.goTo(foot.point());
        }

        private PrimalDual corrected(int set, double[] y) {
            PrimalDual point = geometry.ofGradient(y);
            if (point == null) {
                String with = "With the correction of set " + (set + 1) + ", ∇f(x) + q ";
                throw geometry.isNoGradient(y)
                        ? StepFailure.empty(with + "is the gradient of no point, so there is nothing to project.")
                        : StepFailure.undecided(
                                with + "belongs to no point that was found within the range of a double.");
            }
            return point;
        }

        /** An equation's correction lies along its normal, and changes nothing. */
        void turn(int set, RowSet row) {
            double[] before = row.part(walk.point().x());
            if (multiples[set] != 0) {
                try {
                    row.shift(walk.changeable(), -multiples[set]);
                } catch (StepFailure failure) {
                    throw StepFailure.undecided("With the correction of set " + (set + 1)
                            + ", ∇f(x) + q is the gradient of no point within the range of a double.");
                }
                noise = Math.max(
                        noise,
                        Roundings.ROUTINE
                                * Vectors.norm(
                                        geometry.isEuclidean()
                                                ? row.part(walk.point().x())
                                                : before));
            }
            double multiple = walk.projectOnRow(set, row, 1);
            multiples[set] = row.linear().isPresent() ? 0 : multiple;
            double[] after = row.part(walk.point().x());
            drift = Math.max(drift, Vectors.distance(before, after));
            steady = steady && row.isWithinShare(before, after, STEADY);
        }
    }
}
