package org.bregman.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bregman.model.Scenario;
import org.bregman.proof.Proof;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;

/**
 * A scenario's results side by side.
 *
 * @param scenario with the points that were solved
 * @param group the label, if these are the points of one
 */
public record Comparison(Scenario scenario, ChosenFunction function, List<Result> results, Optional<String> group) {
    /** The operators among the results. */
    public Map<Operator, Center> centers() {
        Map<Operator, Center> centers = new EnumMap<>(Operator.class);
        for (Result result : results) {
            if (result.kind() instanceof ResultKind.Circumcenter(Operator operator)) {
                centers.put(operator, result.center());
            }
        }
        return centers;
    }

    /** The balls, the centroids and the fits among the results. */
    public List<Result> summaries() {
        return results.stream().filter(Result::isSummary).toList();
    }

    /** Whether there is no forward center, and the backward one is empty too or not even defined. */
    public static boolean lacksCenters(Map<Operator, Center> centers) {
        Center backward = centers.get(Operator.BACKWARD);
        return centers.get(Operator.FORWARD) instanceof Center.Empty
                && (backward instanceof Center.Empty || backward instanceof Center.Undefined);
    }

    public boolean lacksCenters() {
        return lacksCenters(centers());
    }

    /** The first result that an edit of the scenario would make defined. */
    public Optional<Result> mendable() {
        return results.stream().filter(result -> !result.remedies().isEmpty()).findFirst();
    }

    /** The scenario's name, with the group. */
    public String title() {
        return scenario.name()
                + group.map(label -> ", " + (label.isEmpty() ? "no label" : label))
                        .orElse("");
    }

    public Comparison named(String name) {
        return new Comparison(scenario.withName(name), function, results, group);
    }

    /** With one more result. A fit lets each verdict of inconsistency say how nearly the points are equidistant. */
    Comparison with(Result found) {
        List<Result> all = new ArrayList<>(results);
        if (found.isFit()) {
            all.replaceAll(known -> withNearness(known, found));
        }
        all.add(found);
        return new Comparison(scenario, function, Collections.unmodifiableList(all), group);
    }

    private static Result withNearness(Result known, Result found) {
        return known.kind() instanceof ResultKind.Circumcenter
                        && known.kind().direction() == found.kind().direction()
                        && known.isInconsistent()
                        && known.center() instanceof Center.Empty empty
                ? known.withCenter(new Center.Empty(
                        empty.reason(),
                        empty.candidate(),
                        (empty.message() + " " + CenterText.nearness(found)).strip(),
                        empty.closeCalls()))
                : known;
    }

    /** Those of its results that have one, proved or not. */
    public List<Proof> proofs() {
        return results.stream().flatMap(result -> result.proof().stream()).toList();
    }

    /** Whether a bug of ours has left a result unanswered. */
    public boolean hasDefect() {
        return results.stream().anyMatch(Result::isDefect);
    }
}
