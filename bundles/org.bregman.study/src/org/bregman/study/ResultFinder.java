package org.bregman.study;

import java.util.List;
import java.util.Optional;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Trait;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.PreparedPoints;
import org.bregman.solver.Analysis;
import org.bregman.solver.Ball;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Direction;

/** Asks the solver for one {@link Result}, and puts it in terms of the scenario's table. */
record ResultFinder(Analysis analysis, PreparedPoints points, LegendreFunction f, DomainAdvice advice) {
    Result find(ResultKind kind, int digits) {
        Center center = kind.center(analysis);
        Optional<Digits> precise = digits > 0 && center instanceof Center.Unique
                ? Optional.of(kind.digits(analysis, points::exact, digits))
                : Optional.empty();
        Optional<Result.Enclosure> enclosure = kind instanceof ResultKind.Summary summary
                        && !(center instanceof Center.Undefined)
                ? summary.shape().ball(analysis, kind.direction()).map(ball -> enclosure(ball, kind.direction()))
                : Optional.empty();
        return new Result(
                kind,
                told(center, enclosure.flatMap(Result.Enclosure::name)),
                precise,
                enclosure,
                center instanceof Center.Undefined why ? advice.remedies(why) : List.of(),
                false,
                Optional.empty());
    }

    private Center told(Center center, Optional<String> radiusName) {
        if (center instanceof Center.Undefined why) {
            return advice.told(why);
        }
        if (!(center instanceof Center.Unique c && f.form().isPresent() && radiusName.isPresent())) {
            return center;
        }
        return new Center.Unique(
                c.point(),
                c.dualPoint(),
                c.coordinateErrors(),
                c.errorEstimate(),
                c.radius(),
                c.radiusError(),
                c.residual(),
                c.message() + " Its radius is the " + radiusName.get() + ".",
                c.closeCalls());
    }

    private Result.Enclosure enclosure(Ball ball, Direction direction) {
        PointTable table = points.table();
        boolean forward = direction == Direction.FORWARD;
        boolean capacity = f.form()
                .map(form -> form.isCapacity(table.values(), forward))
                .orElseGet(() -> forward && f.traits().contains(Trait.LOGARITHMIC) && table.areProbabilities());
        return new Result.Enclosure(
                ball.lowerBound(),
                ball.upperBound(),
                ball.support().stream()
                        .map(contact -> new Result.Member(
                                points.row(contact.pointIndex()),
                                table.label(contact.pointIndex()),
                                contact.weight(),
                                contact.weightError()))
                        .toList(),
                f.form()
                        .map(form -> form.radiusName(table.values(), forward))
                        .orElse(Optional.of("channel capacity").filter(name -> capacity)),
                capacity);
    }
}
