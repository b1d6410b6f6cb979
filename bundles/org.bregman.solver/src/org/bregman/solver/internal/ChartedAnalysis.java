package org.bregman.solver.internal;

import java.util.ArrayList;
import java.util.List;
import org.bregman.functions.Bounded;
import org.bregman.functions.PointForm;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.Ball;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.PointSource;
import org.bregman.solver.internal.balls.FoundBall;
import org.bregman.solver.internal.centers.Centers;
import org.bregman.solver.internal.centers.Rescaling;
import org.bregman.solver.internal.noise.InputPoints;
import org.bregman.solver.internal.noise.Radius;

/** The analysis of typed points in one chart of their form, with its results put back into that form. */
record ChartedAnalysis(PointForm.Chart chart, AnsweringAnalysis analysis, PointSource source) {
    static ChartedAnalysis of(PointForm.Chart chart, double[][] typed, PointSource source) {
        InputPoints input = InputPoints.inChart(chart, typed, source);
        Rescaling scale = Rescaling.of(chart.function(), Matrices.maxAbs(input.rows()));
        return new ChartedAnalysis(chart, new StandardAnalysis(input, scale), source);
    }

    double[] typed(double[] x) {
        return chart.typed(new Bounded(x, new double[x.length])).values();
    }

    private Bounded typed(double[] x, double[] errors) {
        return chart.typed(new Bounded(x, Vectors.times(chart.roundings(), errors)));
    }

    /** A candidate is kept only if it lies among the points, and not among their gradients. */
    Center typed(Center center, boolean keepsCandidate) {
        return switch (center) {
            case Center.Unique c -> unique(c);
            case Center.Family family -> {
                Bounded member = typed(family.point(), family.coordinateErrors());
                List<double[]> tangents = family.directions().stream()
                        .map(d -> tangent(family.point(), d))
                        .toList();
                yield new Center.Family(
                        member.values(), member.errors(), tangents, family.message(), family.closeCalls());
            }
            case Center.Empty empty ->
                new Center.Empty(
                        empty.reason(),
                        empty.candidate().filter(x -> keepsCandidate).map(this::typed),
                        empty.message(),
                        empty.closeCalls());
            case Center.Undefined lost ->
                new Center.Undecided("In the function's coordinates, rounding puts " + source.point(lost.pointIndex())
                        + " on the boundary of the domain.");
            case Center.Undecided why -> why;
        };
    }

    /** Central differences are exact for a map of degree two, as that from moments to a covariance is. */
    private double[] tangent(double[] x, double[] direction) {
        return Vectors.times(
                0.5, Vectors.minus(typed(Vectors.plus(x, 1, direction)), typed(Vectors.plus(x, -1, direction))));
    }

    private Center unique(Center.Unique c) {
        Bounded point = typed(c.point(), c.coordinateErrors());
        if (!Vectors.isFinite(point.values()) || !Vectors.isFinite(point.errors())) {
            return new Center.Undecided("The center, or the bound on its error, is too large for a double.");
        }
        Radius radius = new Radius(c.radius(), chart.roundings() * c.radiusError());
        Center.Unique typed =
                Centers.withRadius(Centers.withPoint(c, point.values(), point.errors()), radius, c.residual());
        String rounds = "There is one center, inside the domain but so near the boundary that it rounds onto it.";
        return c.dualPoint().isPresent() ? Centers.withMessage(typed, rounds) : typed;
    }

    Ball ball(Direction direction) {
        Ball ball = analysis.ball(direction);
        double wider = ball.center() instanceof Center.Unique c ? (chart.roundings() - 1) * c.radiusError() : 0;
        List<Ball.Contact> support = new ArrayList<>();
        for (Ball.Contact each : ball.support()) {
            support.add(
                    new FoundBall.Weighted(each.pointIndex(), each.weight(), chart.roundings() * each.weightError()));
        }
        double lower = Math.max(0, ball.lowerBound() - wider);
        return new FoundBall(typed(ball.center(), false), lower, ball.upperBound() + wider, support);
    }
}
