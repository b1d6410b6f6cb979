package org.bregman.solver.internal.convex;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.bregman.functions.Domain;
import org.bregman.functions.Interval;
import org.bregman.functions.Location;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.internal.noise.Estimate;
import org.bregman.solver.internal.work.Shares;

/**
 * Where a computed point lies in a domain, once its error is allowed for.
 *
 * @param location INTERIOR, OUTSIDE, or BOUNDARY if within noise of it, whether or not the domain holds that
 * @param contained whether the domain holds the point
 * @param estimate the point, moved onto the boundary where it is within noise of it
 * @param fault names what is outside or on the boundary
 * @param close whether the verdict has little to spare
 */
public record DomainPlacement(
        Location location, boolean contained, Estimate estimate, Supplier<String> fault, boolean close) {

    /** Measured: noise counts as "on the boundary" only if it is this small beside the data's own distance from it. */
    public static final double SHARP = 1e-7;

    /** The samples are points of the same space that show its scale. */
    public static DomainPlacement of(Estimate estimate, Domain domain, Supplier<List<double[]>> samples) {
        if (!domain.isPolyhedron()) {
            return probe(estimate, domain);
        }
        Survey survey = new Survey(estimate, samples);
        Interval interval = domain.interval();
        double[] z = estimate.point();
        for (int j = 0; j < z.length; j++) {
            if (interval.clearance(z[j]) <= Shares.CLEAR * estimate.error()[j]) {
                survey.coordinate(j, interval);
            }
        }
        for (Domain.HalfSpace side : domain.halfSpaces(z.length)) {
            double error = Vectors.absDot(side.normal(), estimate.error()) + 2 * side.rounding(z);
            survey.judge(side.slack(z), error, side.closed(), side::slack, () -> "it is not strictly inside " + domain);
        }
        return survey.result();
    }

    /** A domain that is only a test is tried at both ends of every error bar. */
    private static DomainPlacement probe(Estimate estimate, Domain domain) {
        Location location = domain.shape().map(estimate::locate).orElseGet(() -> domain.locate(estimate.point()));
        boolean sure = location == Location.INTERIOR || location == Location.OUTSIDE;
        int n = estimate.point().length;
        int ends = domain.shape().isPresent() ? 0 : 2 * n;
        for (int k = 0; k < ends && sure; k++) {
            Checkpoint.pass();
            double[] moved = estimate.point().clone();
            moved[k / 2] += (k % 2 == 0 ? n : -n) * estimate.error()[k / 2];
            sure = domain.locate(moved) == location;
        }
        if (!sure) {
            throw new Undecidable("It could not be told whether the only candidate, "
                    + Decimals.pretty(estimate.point()) + ", lies in " + domain + "." + advice(domain));
        }
        return new DomainPlacement(
                location, location == Location.INTERIOR, estimate, () -> "it is not in " + domain, false);
    }

    /** What the author of a function can do about a domain that is only a test. */
    public static String advice(Domain domain) {
        return domain.isPolyhedron() || domain.shape().isPresent()
                ? ""
                : " The function's author can settle this by writing its conjugate(), and giving both domains as a box, a polyhedron or Domain.curved.";
    }

    private static final class Survey {
        private final Estimate given;
        private Estimate estimate;
        private final Supplier<List<double[]>> samples;
        private Location location = Location.INTERIOR;
        private Supplier<String> fault = () -> "";
        private double worst;
        private boolean contained = true;
        private boolean close;
        private boolean vague;

        Survey(Estimate estimate, Supplier<List<double[]>> samples) {
            given = estimate;
            this.estimate = estimate;
            this.samples = samples;
        }

        void coordinate(int j, Interval interval) {
            double t = estimate.point()[j];
            boolean low = t - interval.lower() <= interval.upper() - t;
            double end = low ? interval.lower() : interval.upper();
            double slack = interval.clearance(t);
            double error = estimate.error()[j];
            Supplier<String> where = () -> Math.abs(slack) <= error
                    ? Decimals.pretty(end) + ", the end of "
                    : Decimals.pretty(t) + ", outside ";
            boolean closed = low ? interval.lowerClosed() : interval.upperClosed();
            Supplier<String> words = () -> "coordinate " + (j + 1) + " is " + where.get() + interval;
            if (judge(slack, error, closed, x -> x[j] - end, words)) {
                if (estimate == given) {
                    estimate = new Estimate(given.point().clone(), given.error().clone());
                }
                estimate.point()[j] = end;
                estimate.error()[j] += Math.abs(slack);
            }
        }

        boolean judge(
                double slack, double error, boolean closed, ToDoubleFunction<double[]> slackOf, Supplier<String> what) {
            if (slack < -error) {
                if (-slack / error > worst) {
                    worst = -slack / error;
                    fault = what;
                }
                location = Location.OUTSIDE;
                return false;
            }
            close |= slack <= Shares.CLEAR * error;
            if (slack > error || location == Location.OUTSIDE) {
                return false;
            }
            vague |= samples.get().stream().noneMatch(x -> error <= SHARP * Math.abs(slackOf.applyAsDouble(x)));
            location = Location.BOUNDARY;
            if (contained) {
                fault = what;
            }
            contained &= closed;
            return true;
        }

        DomainPlacement result() {
            if (location == Location.OUTSIDE) {
                return new DomainPlacement(location, false, estimate, fault, worst < Shares.CLEAR);
            }
            if (vague) {
                throw new Undecidable("The only candidate, " + Decimals.pretty(estimate.point())
                        + ", is known too roughly to tell on which side of the boundary it lies.");
            }
            return new DomainPlacement(location, contained, estimate, fault, close);
        }
    }
}
