package org.bregman.solver.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.work.Once;
import org.bregman.solver.Ball;
import org.bregman.solver.Center;
import org.bregman.solver.internal.balls.FoundBall;
import org.bregman.solver.internal.centers.Centers;
import org.bregman.solver.internal.centers.Rescaling;
import org.bregman.solver.internal.equations.TypedTwins;
import org.bregman.solver.internal.noise.InputPoints;
import org.bregman.solver.internal.work.Naming;

/** The last look at a result. One that says nothing is not called unique, and one that merges typed points is a close call. */
final class ResultScreen {

    /** Derived: a radius is known to one digit if its error is at most this share of it. */
    private static final double ONE_DIGIT = 0.5;

    /** Measured: below this the radius itself has underflowed, and its error with it. */
    private static final double UNDERFLOW = 1e3 * Double.MIN_VALUE;

    private final InputPoints input;
    private final Once<List<TypedTwins.Pair>> twins;

    ResultScreen(InputPoints input) {
        this.input = input;
        twins = new Once<>(() -> TypedTwins.of(input));
    }

    Center of(Center center) {
        if (!(center instanceof Center.Unique c)) {
            return marked(center);
        }
        double upper = isTooCloseToCall() ? Double.POSITIVE_INFINITY : c.radius() + c.radiusError();
        return objection(c, Math.max(0, c.radius() - c.radiusError()), upper).orElseGet(() -> marked(c));
    }

    Ball of(Ball ball) {
        if (!(ball.center() instanceof Center.Unique c)) {
            return ball;
        }
        double upper = isTooCloseToCall() ? acrossRounding() : ball.upperBound();
        return objection(c, ball.lowerBound(), upper)
                .<Ball>map(why -> new FoundBall(why, ball.lowerBound(), upper, List.of()))
                .orElseGet(() -> new FoundBall(marked(c), ball.lowerBound(), upper, ball.support()));
    }

    /** Whether the points differ as typed, but not as doubles. */
    boolean isTooCloseToCall() {
        return !twins.get().isEmpty() && input.isOnePoint();
    }

    /** A bound on the distance between any two points that round to the one double. */
    private double acrossRounding() {
        if (input.f().form().isPresent()) {
            return Double.POSITIVE_INFINITY;
        }
        double[] q = input.rows()[0];
        double[] ulps = Vectors.map(q, Math::ulp);
        double bound = input.f().domain().isInterior(q)
                ? Vectors.absDot(ulps, input.model().spread(q, ulps))
                : Double.NaN;
        return Double.isNaN(bound) ? Double.POSITIVE_INFINITY : bound + Double.MIN_VALUE;
    }

    private Optional<Center> objection(Center.Unique c, double lower, double upper) {
        if (c.radius() == 0 && isTooCloseToCall()) {
            return Optional.of(new Center.Undecided(
                    "The points differ as typed, but by less than a double can hold, so this is too close to call."
                            + (upper > 0 && Double.isFinite(upper) ? bounds(0, upper) : "")
                            + " Give them in units, or from an origin, in which they differ within 15 digits."));
        }
        double error = c.errorEstimate();
        if (!c.overflows()
                && !(error <= Math.max(Vectors.norm(c.point()), Double.MIN_NORMAL) || isSpreadBeyond(error))) {
            String far =
                    Decimals.digits(error, 2) + ", which is more than its size and more than the points are apart.";
            String why = Double.isFinite(error)
                    ? "Rounding could move this center by up to " + far
                    : "No bound was found on how far rounding can move this center.";
            return Optional.of(new Center.Undecided(why + bounds(lower, upper)));
        }
        boolean vague = !(c.radiusError() <= ONE_DIGIT * c.radius()) && Double.isFinite(c.radius());
        boolean underflows = c.radiusError() < UNDERFLOW && Rescaling.isPossible(input.f());
        if ((vague || c.radius() == 0) && !underflows && !input.isOnePoint()) {
            String why = "Rounding of the input leaves no digit of the radius certain.";
            return Optional.of(new Center.Undecided(why + bounds(lower, upper)));
        }
        return Optional.empty();
    }

    /** One point has no spread, and its size stands for it. */
    private boolean isSpreadBeyond(double length) {
        return input.isOnePoint()
                ? Vectors.norm(input.rows()[0]) >= length
                : Arrays.stream(input.rows()).anyMatch(q -> Vectors.distance(q, input.rows()[0]) >= length);
    }

    private static String bounds(double lower, double upper) {
        return Double.isFinite(upper)
                ? " The radius is from " + rounded(lower, RoundingMode.FLOOR) + " to "
                        + rounded(upper, RoundingMode.CEILING) + "."
                : "";
    }

    private static String rounded(double t, RoundingMode way) {
        return Decimals.digits(
                BigDecimal.valueOf(t).round(new MathContext(3, way)).doubleValue(), 3);
    }

    private Center marked(Center center) {
        if (twins.get().isEmpty()) {
            return center;
        }
        TypedTwins.Pair pair = twins.get().getFirst();
        return Centers.withCloseCall(
                center,
                Naming.first(input.source().point(pair.first())) + " and "
                        + input.source().point(pair.second())
                        + " differ as typed but round to the same doubles, and are taken as one point.");
    }
}
