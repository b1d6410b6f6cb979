package org.bregman.solver.internal.balls;

import java.util.List;
import org.bregman.solver.Ball;
import org.bregman.solver.Center;

/** A {@link Ball} as a value. */
public record FoundBall(Center center, double lowerBound, double upperBound, List<Ball.Contact> support)
        implements Ball {
    /** A support point. */
    public record Weighted(int pointIndex, double weight, double weightError) implements Ball.Contact {}

    public static FoundBall without(Center why) {
        return new FoundBall(why, 0, Double.POSITIVE_INFINITY, List.of());
    }
}
