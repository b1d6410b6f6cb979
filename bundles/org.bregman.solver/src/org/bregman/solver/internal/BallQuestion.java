package org.bregman.solver.internal;

import org.bregman.solver.Ball;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Direction;
import org.bregman.solver.internal.balls.FoundBall;
import org.bregman.solver.internal.decimal.DigitRequest;

/** The smallest enclosing ball. */
record BallQuestion(Direction direction) implements Question<Ball> {
    /** Its center alone. */
    record OfCenter(Direction direction) implements PointQuestion {
        @Override
        public Center of(StandardAnalysis analysis) {
            return analysis.ball(direction).center();
        }

        @Override
        public Center of(FormAnalysis analysis) {
            return analysis.ball(direction).center();
        }

        @Override
        public Digits refine(StandardAnalysis analysis, Center.Unique rough, DigitRequest request) {
            return analysis.summaries(direction).ballDigits(rough, request);
        }
    }

    @Override
    public Ball of(StandardAnalysis analysis) {
        return analysis.summaries(direction).ball();
    }

    @Override
    public Ball of(FormAnalysis analysis) {
        return analysis.misplaced(direction == Direction.BACKWARD)
                .<Ball>map(FoundBall::without)
                .orElseGet(() -> analysis.chartForMeans(direction).ball(direction));
    }

    @Override
    public Ball unanswered(String why) {
        return FoundBall.without(new Center.Undecided(why));
    }

    @Override
    public Ball screened(Ball ball, ResultScreen screen) {
        return screen.of(ball);
    }
}
