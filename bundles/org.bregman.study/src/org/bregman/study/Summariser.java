package org.bregman.study;

import java.util.Optional;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Trait;
import org.bregman.model.PointTable;
import org.bregman.model.PreparedPoints;
import org.bregman.solver.Analysis;
import org.bregman.solver.Ball;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Direction;

/** Asks the solver for a {@link Summary}, and puts it in terms of the scenario's table. */
record Summariser(Analysis analysis, PreparedPoints points, LegendreFunction f) {
    Summary find(Summary.Kind kind, int digits) {
        Direction direction = kind.direction;
        Center center = switch (kind.shape) {
            case BALL -> analysis.ball(direction).center();
            case CENTROID -> analysis.centroid(direction);
            case FIT -> analysis.bestFit(direction);
        };
        Optional<Digits> precise = digits == 0 || !(center instanceof Center.Unique)
                ? Optional.empty()
                : Optional.of(
                        switch (kind.shape) {
                            case BALL -> analysis.ballDigits(direction, points::exact, digits);
                            case CENTROID -> analysis.centroidDigits(direction, points::exact, digits);
                            case FIT -> analysis.bestFitDigits(direction, points::exact, digits);
                        });
        if (kind.shape == Summary.Shape.BALL
                && center instanceof Center.Unique c
                && f.form().isPresent()
                && radiusName(direction).isPresent()) {
            center = new Center.Unique(
                    c.point(),
                    c.dualPoint(),
                    c.coordinateErrors(),
                    c.errorEstimate(),
                    c.radius(),
                    c.radiusError(),
                    c.residual(),
                    c.message() + " Its radius is the " + radiusName(direction).get() + ".",
                    c.closeCalls());
        }
        return new Summary(
                kind,
                new Numbering(points).apply(center),
                precise,
                kind.shape == Summary.Shape.BALL && !(center instanceof Center.Undefined)
                        ? Optional.of(enclosure(direction))
                        : Optional.empty());
    }

    private Summary.Enclosure enclosure(Direction direction) {
        Ball ball = analysis.ball(direction);
        PointTable table = points.table();
        return new Summary.Enclosure(
                ball.lowerBound(),
                ball.upperBound(),
                ball.support().stream()
                        .map(contact -> new Summary.Member(
                                points.row(contact.pointIndex()),
                                table.label(contact.pointIndex()),
                                contact.weight(),
                                contact.weightError()))
                        .toList(),
                radiusName(direction));
    }

    private Optional<String> radiusName(Direction direction) {
        boolean forward = direction == Direction.FORWARD;
        return f.form()
                .map(form -> form.radiusName(points.table().values(), forward))
                .orElseGet(() -> Optional.of("channel capacity")
                        .filter(name -> forward
                                && f.traits().contains(Trait.LOGARITHMIC)
                                && points.table().areProbabilities()));
    }
}
