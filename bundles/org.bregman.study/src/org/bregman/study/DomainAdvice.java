package org.bregman.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.bregman.functions.Interval;
import org.bregman.functions.support.Decimals;
import org.bregman.model.Scenario;
import org.bregman.model.tables.PointLayout;
import org.bregman.model.tables.PreparedPoints;
import org.bregman.solver.Center;

/** Says in the user's own labels why a result is undefined, and what would help. */
final class DomainAdvice {
    private final Scenario source;
    private final PreparedPoints points;
    private final ChosenFunction function;
    private final TableSource names;
    private final Map<Integer, List<Remedy>> known = new HashMap<>();

    DomainAdvice(Scenario source, PreparedPoints points, ChosenFunction function, TableSource names) {
        this.source = source;
        this.points = points;
        this.function = function;
        this.names = names;
    }

    private double[] point(Center.Undefined why) {
        return points.table().rows().get(why.pointIndex()).values();
    }

    /** Whether the point is in the domain, so that the result is one that needs more. */
    private boolean isOnBoundary(Center.Undefined why) {
        return function.form()
                .map(form -> form.fault(point(why), false).isEmpty())
                .orElseGet(() -> function.domain().contains(point(why)));
    }

    synchronized List<Remedy> remedies(Center.Undefined why) {
        return known.computeIfAbsent(
                why.pointIndex(), index -> new RemedySearch(source, points, index, isOnBoundary(why)).find());
    }

    /** The same verdict about a row of the scenario's table. */
    Center.Undefined told(Center.Undefined why) {
        return new Center.Undefined(
                points.row(why.pointIndex()), why.coordinateIndex(), cause(why) + Remedy.sentences(remedies(why)));
    }

    private String cause(Center.Undefined why) {
        double[] point = point(why);
        boolean boundary = isOnBoundary(why);
        String subject = names.subject(why.pointIndex());
        boolean probabilities = points.layout() == PointLayout.PROBABILITIES;
        OptionalInt place = probabilities
                ? IntStream.range(0, point.length)
                        .filter(j -> point[j] < 0 || boundary && point[j] == 0)
                        .findFirst()
                : why.coordinateIndex();
        if (place.isEmpty()) {
            return function.form()
                    .flatMap(form -> form.fault(point, boundary))
                    .map(fault -> subject + " " + fault + ".")
                    .orElse(why.message());
        }
        Interval interval =
                probabilities ? Interval.NON_NEGATIVE : function.domain().interval();
        boolean positive = interval.lower() == 0 && interval.upper() == Double.POSITIVE_INFINITY;
        return subject + " has " + Decimals.pretty(point[place.getAsInt()]) + " in "
                + names.coordinate(place.getAsInt())
                + (!boundary
                        ? ", which is outside the domain " + interval + "."
                        : positive
                                ? ", and backward results need positive numbers."
                                : ", on the boundary of " + interval
                                        + ", and backward results need numbers inside it.");
    }
}
