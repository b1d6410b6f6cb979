package org.bregman.study;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bregman.model.Scenario;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Operator;

/**
 * A scenario's results side by side.
 *
 * @param scenario with the points that were solved
 * @param digits for the unique centers, if high precision was asked for
 * @param classical the Euclidean circumcenter, for reference
 * @param summaries none, or all six
 * @param group the label, if these are the points of one
 */
public record Comparison(
        Scenario scenario,
        ChosenFunction function,
        Map<Operator, Center> centers,
        Map<Operator, Digits> digits,
        Optional<Center> classical,
        List<Summary> summaries,
        Optional<String> group) {
    /** Whether there is no forward center, and the backward one is empty too or not even defined. */
    public static boolean lacksCenters(Map<Operator, Center> centers) {
        Center backward = centers.get(Operator.BACKWARD);
        return centers.get(Operator.FORWARD) instanceof Center.Empty
                && (backward instanceof Center.Empty || backward instanceof Center.Undefined);
    }

    public boolean lacksCenters() {
        return lacksCenters(centers);
    }

    /** The scenario's name, with the group. */
    public String title() {
        return scenario.name()
                + group.map(label -> ", " + (label.isEmpty() ? "no label" : label))
                        .orElse("");
    }

    public Comparison named(String name) {
        return new Comparison(scenario.withName(name), function, centers, digits, classical, summaries, group);
    }

    /** With the summaries, which let each verdict of inconsistency say how nearly the points are equidistant. */
    Comparison with(List<Summary> found) {
        Map<Operator, Center> told = new EnumMap<>(centers);
        for (Summary fit : found) {
            told.replaceAll((operator, center) -> fit.kind().shape == Summary.Shape.FIT
                            && fit.kind().direction == CenterText.equidistance(operator)
                            && center instanceof Center.Empty empty
                            && empty.reason() == Center.Reason.INCONSISTENT
                    ? new Center.Empty(
                            empty.reason(),
                            empty.candidate(),
                            (empty.message() + " " + CenterText.nearness(fit)).strip(),
                            empty.closeCalls())
                    : center);
        }
        return new Comparison(scenario, function, told, digits, classical, found, group);
    }
}
