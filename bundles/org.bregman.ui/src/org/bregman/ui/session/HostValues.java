package org.bregman.ui.session;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bregman.model.Scenario;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;
import org.bregman.study.Comparison;
import org.bregman.ui.api.PointSet;
import org.bregman.ui.api.Results;

/** The model's values as a host sees them. */
public final class HostValues {
    private record Points(Scenario scenario) implements PointSet {
        @Override
        public String name() {
            return scenario.name();
        }

        @Override
        public String function() {
            return scenario.function().key();
        }

        @Override
        public double[][] points() {
            return scenario.points().rows().stream()
                    .map(row -> row.values().clone())
                    .toArray(double[][]::new);
        }
    }

    private record Solution(PointSet solved, Map<Operator, Center> centers) implements Results {
        @Override
        public String name() {
            return solved.name();
        }

        @Override
        public String function() {
            return solved.function();
        }

        @Override
        public double[][] points() {
            return solved.points();
        }
    }

    private HostValues() {}

    public static PointSet of(Scenario scenario) {
        return new Points(scenario);
    }

    public static Results of(Comparison comparison) {
        return new Solution(of(comparison.scenario()), Collections.unmodifiableMap(comparison.centers()));
    }

    public static Optional<Results> results(Session session) {
        return session.solving.state() instanceof Solving.Solved
                        && session.active().isPresent()
                ? Optional.of(of(session.solving.require().comparison()))
                : Optional.empty();
    }

    /** The selected points of the active scenario as one point set; nothing if none is selected. */
    public static List<PointSet> selectedPoints(Session session) {
        return session.active().stream()
                .flatMap(scenario -> {
                    List<Integer> rows = session.selection().stream()
                            .filter(row -> row < scenario.points().count())
                            .sorted()
                            .toList();
                    return rows.isEmpty()
                            ? Stream.of()
                            : Stream.of(of(scenario.withPoints(scenario.points().only(rows))));
                })
                .toList();
    }
}
