package org.bregman.study;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.IntFunction;
import org.bregman.base.Wording;
import org.bregman.solver.Analysis;
import org.bregman.solver.Ball;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Direction;

/** The ways to sum up any number of points. Each comes in both directions. */
public enum SummaryShape {
    BALL("ball", Radius.LARGEST_DISTANCE, new Star(5, 9, -Math.PI / 2, 0.45)) {
        @Override
        String definition(Direction direction) {
            return "The least largest " + distance(direction);
        }

        @Override
        String inWords(String distance) {
            return "The center c of the smallest ball that holds all your points q: it makes the largest " + distance
                    + " as small as it can be.";
        }

        @Override
        String whyUnique(int support) {
            return "There is only one smallest ball. It rests on " + Wording.count(support, "point")
                    + ", each with a weight; the other points do not matter.";
        }

        @Override
        Center center(Analysis analysis, Direction direction) {
            return analysis.ball(direction).center();
        }

        @Override
        Digits digits(Analysis analysis, Direction direction, IntFunction<BigDecimal[][]> exact, int digits) {
            return analysis.ballDigits(direction, exact, digits);
        }

        @Override
        Optional<Ball> ball(Analysis analysis, Direction direction) {
            return Optional.of(analysis.ball(direction));
        }
    },
    CENTROID("centroid", Radius.MEAN_DISTANCE, new Star(4, 8, 0, 0.33)) {
        @Override
        String definition(Direction direction) {
            return "The least mean " + distance(direction);
        }

        @Override
        String inWords(String distance) {
            return "The point c that makes the mean of " + distance + " over your points q as small as it can be.";
        }

        @Override
        String whyUnique(int support) {
            return "It is unique, since it is a mean: of the points for the forward one, and of their gradients for the backward one.";
        }

        @Override
        Center center(Analysis analysis, Direction direction) {
            return analysis.centroid(direction);
        }

        @Override
        Digits digits(Analysis analysis, Direction direction, IntFunction<BigDecimal[][]> exact, int digits) {
            return analysis.centroidDigits(direction, exact, digits);
        }
    },
    FIT("fit", Radius.FITTED_DISTANCE, new Star(4, 8, Math.PI / 4, 0.33)) {
        @Override
        String definition(Direction direction) {
            return "The least variance of " + distance(direction);
        }

        @Override
        String inWords(String distance) {
            return "The point c whose distances " + distance
                    + " to your points q are as nearly equal as they can be, in the sense of least squares.";
        }

        @Override
        String whyUnique(int support) {
            return "The least-squares problem has one solution here, and it is in the domain.";
        }

        @Override
        Center center(Analysis analysis, Direction direction) {
            return analysis.bestFit(direction);
        }

        @Override
        Digits digits(Analysis analysis, Direction direction, IntFunction<BigDecimal[][]> exact, int digits) {
            return analysis.bestFitDigits(direction, exact, digits);
        }
    };

    /** What a result's radius is. */
    public enum Radius {
        LARGEST_DISTANCE,
        MEAN_DISTANCE,
        /** The mean of distances that are meant to be equal, so that their spread matters too. */
        FITTED_DISTANCE
    }

    /**
     * The marker, which takes its color from the direction.
     *
     * @param radius in pixels
     * @param waist how near the inner corners come to the middle, as a share of the radius
     */
    public record Star(int corners, double radius, double turn, double waist) {}

    public final String id;
    public final Radius radius;
    public final Star star;

    SummaryShape(String id, Radius radius, Star star) {
        this.id = id;
        this.radius = radius;
        this.star = star;
    }

    public ResultKind.Summary in(Direction direction) {
        return new ResultKind.Summary(this, direction);
    }

    static String distance(Direction direction) {
        return direction == Direction.BACKWARD ? "D(c, q)" : "D(q, c)";
    }

    abstract String definition(Direction direction);

    /** The definition as a sentence, about this distance. */
    abstract String inWords(String distance);

    /** Why it is unique where it is. A ball rests on so many points. */
    abstract String whyUnique(int support);

    abstract Center center(Analysis analysis, Direction direction);

    abstract Digits digits(Analysis analysis, Direction direction, IntFunction<BigDecimal[][]> exact, int digits);

    /** The ball with its support, if the result is one. */
    Optional<Ball> ball(Analysis analysis, Direction direction) {
        return Optional.empty();
    }
}
